import type { AppointmentStatus, SlotStatus } from '../../contract/status';
import type { IconName } from './icon';

export type Tone =
  'free' | 'waiting' | 'confirmed' | 'arrived' | 'called' | 'missed' | 'closed' | 'blocked';
/** Being called in is no status to the API, but screens tell it like one. */
export type Status = AppointmentStatus | SlotStatus | 'called-in';

interface Look {
  word: string;
  tone: Tone;
  icon: IconName;
}

export function statusOf(item: { status: Status; calledAt?: string | null }): Status {
  return item.status === 'arrived' && item.calledAt ? 'called-in' : item.status;
}

/** A calendar asks thousands of times. */
let looks: Record<Status, Look> | undefined;

/** A colour never stands alone: each status has a word and an icon too. */
export function lookOf(status: Status): Look {
  looks ??= {
    free: { word: $localize`Free`, tone: 'free', icon: 'plus' },
    waiting: { word: $localize`Awaiting confirmation`, tone: 'waiting', icon: 'clock' },
    confirmed: { word: $localize`Confirmed`, tone: 'confirmed', icon: 'check' },
    arrived: { word: $localize`Arrived`, tone: 'arrived', icon: 'person' },
    'called-in': { word: $localize`Called in`, tone: 'called', icon: 'enter' },
    completed: { word: $localize`Completed`, tone: 'closed', icon: 'done' },
    'no-show': { word: $localize`Missed`, tone: 'missed', icon: 'close' },
    declined: { word: $localize`Declined`, tone: 'closed', icon: 'close' },
    expired: { word: $localize`Expired`, tone: 'closed', icon: 'clock' },
    cancelled: { word: $localize`Cancelled`, tone: 'closed', icon: 'close' },
    blocked: { word: $localize`Blocked`, tone: 'blocked', icon: 'blocked' },
    held: { word: $localize`Held`, tone: 'waiting', icon: 'person' },
    busy: { word: $localize`Busy`, tone: 'closed', icon: 'close' },
  };
  return looks[status];
}

import type { AppointmentStatus, SlotStatus } from '../../contract/status';
import type { IconName } from './icon';

export type Tone = 'free' | 'waiting' | 'confirmed' | 'closed' | 'blocked';
export type Status = AppointmentStatus | SlotStatus;

interface Look {
  word: string;
  tone: Tone;
  icon: IconName;
}

/** A colour never stands alone: each status has a word and an icon too. */
export function lookOf(status: Status): Look {
  const looks: Record<Status, Look> = {
    free: { word: $localize`Free`, tone: 'free', icon: 'plus' },
    waiting: { word: $localize`Awaiting confirmation`, tone: 'waiting', icon: 'clock' },
    confirmed: { word: $localize`Confirmed`, tone: 'confirmed', icon: 'check' },
    arrived: { word: $localize`Arrived`, tone: 'confirmed', icon: 'person' },
    completed: { word: $localize`Completed`, tone: 'closed', icon: 'check' },
    'no-show': { word: $localize`Missed`, tone: 'closed', icon: 'close' },
    declined: { word: $localize`Declined`, tone: 'closed', icon: 'close' },
    expired: { word: $localize`Expired`, tone: 'closed', icon: 'clock' },
    cancelled: { word: $localize`Cancelled`, tone: 'closed', icon: 'close' },
    blocked: { word: $localize`Blocked`, tone: 'blocked', icon: 'blocked' },
    held: { word: $localize`Held`, tone: 'waiting', icon: 'person' },
    busy: { word: $localize`Busy`, tone: 'closed', icon: 'close' },
  };
  return looks[status];
}

import type { Appointment } from '../../contract/schemas/appointments';
import type { Block } from '../../contract/schemas/blocks';
import type { Slot } from '../../contract/schemas/slots';
import { LIVE_STATUSES } from '../../contract/status';
import {
  type DateRange,
  type LocalTime,
  localTime,
  minutesBetween,
  overlaps,
  type Range,
  splitByDay,
} from '../../contract/wall-clock';
import type { DataService } from './data.service';
import type { CalendarView } from './live/changes';

/** One day's part of a block. A closure of the whole clinic has an empty `resourceId`. */
export interface BlockPart extends Range<LocalTime> {
  id: string;
  resourceId: string;
  status: 'blocked';
  block: Block;
}

/** What a staff calendar draws. A slot that is booked or blocked is hidden behind what covers it. */
export type DiaryItem = Slot | Appointment | BlockPart;

export function isAppointment(item: DiaryItem): item is Appointment {
  return 'patientId' in item;
}

export function isBlock(item: DiaryItem): item is BlockPart {
  return 'block' in item;
}

export function isSlot(item: DiaryItem): item is Slot {
  return !isAppointment(item) && !isBlock(item);
}

/**
 * Calendars ignore these when choosing which hours to show, or a day of leave would add the night.
 */
export function isLongBlock(item: DiaryItem): boolean {
  return isBlock(item) && minutesBetween(item.block.start, item.block.end) > 6 * 60;
}

/** Free and held slots, live appointments and blocks, by start. */
export async function loadDiary(
  data: DataService,
  view: CalendarView & DateRange,
): Promise<DiaryItem[]> {
  const [slots, appointments, blocks] = await Promise.all([
    data.slots.list({ ...view, open: true }),
    data.appointments.list(view, LIVE_STATUSES),
    data.blocks.list(view),
  ]);
  const parts = blocks.flatMap((block) =>
    splitByDay(block, view).map((part): BlockPart => ({
      ...part,
      id: `${block.id}-${part.start}`,
      resourceId: block.resourceId ?? '',
      status: 'blocked',
      block,
    })),
  );
  return [...parts, ...slots, ...appointments].sort((a, b) =>
    localTime(a.start).localeCompare(localTime(b.start)),
  );
}

/** A guess at the diary once a write to one item has gone through. */
export function withChanged<T extends DiaryItem>(
  item: DiaryItem,
  values: Partial<DiaryItem>,
): (items: T[]) => T[] {
  return (items) => items.map((other) => (other.id === item.id ? { ...other, ...values } : other));
}

/** A guess at the diary once an item has gone from it. */
export function without<T extends DiaryItem>(item: DiaryItem): (items: T[]) => T[] {
  return (items) => items.filter((other) => other.id !== item.id);
}

/** A guess at the diary after a move. An appointment takes the free slots that it lands on. */
export function withMoved(
  item: DiaryItem,
  to: Range<LocalTime> & { resourceId?: string },
): (items: DiaryItem[]) => DiaryItem[] {
  const isTaken = (other: DiaryItem): boolean =>
    isAppointment(item) &&
    isSlot(other) &&
    other.resourceId === (to.resourceId ?? item.resourceId) &&
    overlaps(to, { start: localTime(other.start), end: localTime(other.end) });
  return (items) => withChanged(item, to)(items.filter((other) => !isTaken(other)));
}

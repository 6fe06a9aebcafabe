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
import { SlotsApi } from './areas/slots-api';
import { BlocksApi } from './areas/blocks-api';
import type { DataService } from './data.service';
import type { CalendarView } from './live/changes';

/** One day's part of a block. A closure of the clinic or of a site has an empty `resourceId`. */
export interface BlockPart extends Range<LocalTime> {
  id: string;
  resourceId: string;
  status: 'blocked';
  block: Block;
}

/** A group slot with at least one patient, which calendars draw as one box. Its id is the slot's. */
export interface Group extends Range<LocalTime> {
  id: string;
  resourceId: string;
  siteId: string;
  status: 'free' | 'waiting' | 'confirmed';
  places: number;
  visits: [Appointment, ...Appointment[]];
  slot: Slot | undefined;
}

/** What a staff calendar draws. A slot that is booked or blocked is hidden behind what covers it. */
export type DiaryItem = Slot | Appointment | Group | BlockPart;

export function isAppointment(item: DiaryItem): item is Appointment {
  return 'patientId' in item;
}

export function isBlock(item: DiaryItem): item is BlockPart {
  return 'block' in item;
}

export function isGroup(item: DiaryItem): item is Group {
  return 'visits' in item;
}

export function isSlot(item: DiaryItem): item is Slot {
  return !isAppointment(item) && !isGroup(item) && !isBlock(item);
}

export function visitsIn(item: DiaryItem): Appointment[] {
  if (isGroup(item)) return item.visits;
  return isAppointment(item) ? [item] : [];
}

/** How many more patients it could take. */
export function placesLeftIn(item: DiaryItem): number {
  const slot = isGroup(item) ? item.slot : item;
  return slot && isSlot(slot) && slot.status === 'free' ? slot.placesLeft : 0;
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
    data.area(SlotsApi).list({ ...view, open: true }),
    data.appointments.list(view, LIVE_STATUSES),
    data.area(BlocksApi).list(view),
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

/** A guess at the diary after a move. An appointment or a group takes the free slots that it lands on. */
export function withMoved(
  item: DiaryItem,
  to: Range<LocalTime> & { resourceId?: string },
): (items: DiaryItem[]) => DiaryItem[] {
  const isTaken = (other: DiaryItem): boolean =>
    !isSlot(item) &&
    isSlot(other) &&
    other.places === 1 &&
    other.resourceId === (to.resourceId ?? item.resourceId) &&
    overlaps(to, { start: localTime(other.start), end: localTime(other.end) });
  const movedIds = new Set([item, ...visitsIn(item)].map(({ id }) => id));
  return (items) =>
    items
      .filter((other) => !isTaken(other))
      .map((other) => (movedIds.has(other.id) ? { ...other, ...to } : other));
}

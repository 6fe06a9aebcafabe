import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import { LIVE_STATUSES } from '../../contract/status';
import {
  type DateRange,
  type LocalTime,
  localTime,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import type { CalendarView } from './changes';
import type { DataService } from './data.service';

/** What a staff calendar draws. A taken slot is hidden behind its appointment. */
export type DiaryItem = Slot | Appointment;

export function isAppointment(item: DiaryItem): item is Appointment {
  return 'patientId' in item;
}

/** Free slots and live appointments, by start. */
export async function loadDiary(
  data: DataService,
  view: CalendarView & DateRange,
): Promise<DiaryItem[]> {
  const [slots, appointments] = await Promise.all([
    data.slots.list(view),
    data.appointments.list(view, LIVE_STATUSES),
  ]);
  return [...slots.filter((slot) => slot.status === 'free'), ...appointments].sort(
    (a, b) => Date.parse(a.start) - Date.parse(b.start),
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
  to: Range<LocalTime>,
): (items: DiaryItem[]) => DiaryItem[] {
  const isTaken = (other: DiaryItem): boolean =>
    isAppointment(item) &&
    !isAppointment(other) &&
    overlaps(to, { start: localTime(other.start), end: localTime(other.end) });
  return (items) => withChanged(item, to)(items.filter((other) => !isTaken(other)));
}

import {
  addMinutes,
  dateOf,
  localTime,
  type LocalTime,
  MINUTE,
  minutesBetween,
} from '../../contract/wall-clock';
import type { Dropped } from '../calendar/timeline';
import type { Place } from '../data/areas/appointments-api';
import { type DiaryItem, isSlot } from '../data/diary';

const SNAP_MINUTES = 15;

export function snapped(time: LocalTime): LocalTime {
  return addMinutes(
    dateOf(time),
    Math.round(minutesBetween(dateOf(time), time) / SNAP_MINUTES) * SNAP_MINUTES,
  );
}

/** Snaps to a free slot or the appointment's own start nearby, and failing that to a quarter hour. */
export function placeOfDrop({ item, rowId, start }: Dropped<DiaryItem>, diary: DiaryItem[]): Place {
  const length = (Date.parse(item.end) - Date.parse(item.start)) / MINUTE;
  const distance = (other: DiaryItem): number => Math.abs(minutesBetween(start, other.start));
  const [nearest] = diary
    .filter((other) => other.resourceId === rowId && (isSlot(other) || other.id === item.id))
    .filter((other) => distance(other) <= minutesBetween(other.start, other.end) / 2)
    .sort((a, b) => distance(a) - distance(b));

  const chosen = nearest ? localTime(nearest.start) : snapped(start);
  return { resourceId: rowId, start: chosen, end: addMinutes(chosen, length) };
}

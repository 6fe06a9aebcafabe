import {
  addMinutes,
  type LocalDate,
  type LocalTime,
  MINUTES_PER_DAY,
  minutesOfClock,
  overlaps,
  type Range,
  weekdayOf,
} from './wall-clock.js';

export interface Shift {
  weekdays: number[];
  start: string;
  end: string;
}

export const DEFAULT_SLOT_MINUTES = 60;
export const DEFAULT_SHIFTS: Shift[] = [
  { weekdays: [1, 2, 3, 4, 5], start: '09:00', end: '13:00' },
  { weekdays: [1, 2, 3, 4, 5], start: '14:00', end: '18:00' },
];

const FRIDAY = 5;
const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;

/** Minutes from the midnight before the shift. One that ends at or before its start ends next day. */
function minutesOfShift(shift: Shift): Range<number> {
  const start = minutesOfClock(shift.start);
  const end = minutesOfClock(shift.end);
  return { start, end: end > start ? end : end + MINUTES_PER_DAY };
}

/**
 * The shifts that start on a date, in order. With `weekends` true, a weekend day that has none
 * borrows Friday's; with false, it has none at all.
 */
export function shiftsOn(shifts: Shift[], date: LocalDate, weekends?: boolean): Range<LocalTime>[] {
  const weekday = weekdayOf(date);
  const on = (day: number): Shift[] => shifts.filter((shift) => shift.weekdays.includes(day));
  let chosen = on(weekday);
  if (weekday > FRIDAY && weekends === false) chosen = [];
  if (weekday > FRIDAY && weekends === true && chosen.length === 0) chosen = on(FRIDAY);
  return chosen
    .map(minutesOfShift)
    .sort((a, b) => a.start - b.start)
    .map(({ start, end }) => ({ start: addMinutes(date, start), end: addMinutes(date, end) }));
}

export function shiftsOverlap(shifts: Shift[]): boolean {
  const shifted = ({ start, end }: Range<number>, minutes: number): Range<number> => ({
    start: start + minutes,
    end: end + minutes,
  });
  const week = shifts.flatMap((shift) =>
    [...new Set(shift.weekdays)].map((day) =>
      shifted(minutesOfShift(shift), (day - 1) * MINUTES_PER_DAY),
    ),
  );
  // Sunday's night shift runs into the following Monday.
  return week.some((a) =>
    week.some((b) => a !== b && (overlaps(a, b) || overlaps(a, shifted(b, MINUTES_PER_WEEK)))),
  );
}

/** False if there are shifts and every one is shorter than a slot, so that none could be generated. */
export function hasRoomForSlot(shifts: Shift[], slotMinutes: number): boolean {
  return (
    shifts.length === 0 ||
    shifts.map(minutesOfShift).some(({ start, end }) => end - start >= slotMinutes)
  );
}

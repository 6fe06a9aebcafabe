import type { SlotRules } from './schemas/slot-rules.js';
import { FIRST_SITE } from './sites.js';
import {
  addDays,
  addMinutes,
  datesIn,
  daysBetween,
  daysFrom,
  type LocalDate,
  type LocalTime,
  MINUTES_PER_DAY,
  minutesOfClock,
  overlaps,
  type Range,
  weekdayOf,
} from './wall-clock.js';

export interface Shift extends Partial<SlotRules> {
  weekdays: number[];
  start: string;
  end: string;
  from?: LocalDate;
  /** The first day without it. */
  to?: LocalDate;
  /** It is worked in the seven days that begin at `from`, and in every Nth seven after them. */
  everyWeeks?: number;
  slotMinutes?: number;
}

/** A shift on one of its dates. */
export interface WorkedShift extends Range<LocalTime> {
  shift: Shift;
}

export const DEFAULT_SLOT_MINUTES = 60;
export const DEFAULT_SHIFTS: Shift[] = [
  { weekdays: [1, 2, 3, 4, 5], start: '09:00', end: '13:00' },
  { weekdays: [1, 2, 3, 4, 5], start: '14:00', end: '18:00' },
];

const FRIDAY = 5;

/** Minutes from the midnight before the shift. One that ends at or before its start ends next day. */
function minutesOfShift(shift: Shift): Range<number> {
  const start = minutesOfClock(shift.start);
  const end = minutesOfClock(shift.end);
  return { start, end: end > start ? end : end + MINUTES_PER_DAY };
}

function isInForce({ from, to, everyWeeks = 1 }: Shift, date: LocalDate): boolean {
  if (to && date >= to) return false;
  return !from || (date >= from && Math.floor(daysBetween(from, date) / 7) % everyWeeks === 0);
}

/**
 * The shifts that start on a date, in order. With `weekends` true, a weekend day that has none
 * borrows Friday's; with false, it has none at all.
 */
export function workedOn(shifts: Shift[], date: LocalDate, weekends?: boolean): WorkedShift[] {
  const weekday = weekdayOf(date);
  const on = (day: number): Shift[] =>
    shifts.filter((shift) => shift.weekdays.includes(day) && isInForce(shift, date));

  let chosen = on(weekday);
  if (weekday > FRIDAY && weekends === false) chosen = [];
  if (weekday > FRIDAY && weekends === true && chosen.length === 0) chosen = on(FRIDAY);
  return chosen
    .map((shift) => ({ shift, ...minutesOfShift(shift) }))
    .sort((a, b) => a.start - b.start)
    .map(({ shift, start, end }) => ({
      shift,
      start: addMinutes(date, start),
      end: addMinutes(date, end),
    }));
}

/** Like `workedOn`, with the times alone. */
export function shiftsOn(shifts: Shift[], date: LocalDate, weekends?: boolean): Range<LocalTime>[] {
  return workedOn(shifts, date, weekends).map(({ start, end }) => ({ start, end }));
}

export function rulesOfShift(shift: Partial<SlotRules>): SlotRules {
  const { siteId = FIRST_SITE, label = '', visitTypeIds = null } = shift;
  const { online = true, release = null, places = 1 } = shift;
  return { siteId, label, visitTypeIds, online, release, places };
}

/** Two shifts that overlap, by their places in the list. */
export interface ShiftClash {
  first: number;
  second: number;
  weekday: number;
  /** The first date on which they do. Null if neither has a first date, so that they always have. */
  date: LocalDate | null;
}

/** Stands in for the first date of shifts that have none. */
const LONG_AGO = '1970-01-05';

/** The first date on which `b` starts, `lag` days after `a`, and runs into it. */
function firstClashDate(a: Shift, b: Shift, lag: number): LocalDate | undefined {
  const { start, end } = minutesOfShift(b);
  const later = lag * MINUTES_PER_DAY;
  if (!overlaps(minutesOfShift(a), { start: start + later, end: end + later })) return undefined;

  const [fromA, fromB] = [addDays(a.from ?? LONG_AGO, lag), b.from ?? LONG_AGO];
  const from = fromA > fromB ? fromA : fromB;
  // After this many weeks both rotations are back where they began.
  const weeks = (a.everyWeeks ?? 1) * (b.everyWeeks ?? 1);
  const days = datesIn(daysFrom(from, 7)).filter(
    (day) =>
      b.weekdays.includes(weekdayOf(day)) && a.weekdays.includes(weekdayOf(addDays(day, -lag))),
  );
  for (let week = 0; week < weeks; week++) {
    const date = days
      .map((day) => addDays(day, week * 7))
      .find((day) => isInForce(b, day) && isInForce(a, addDays(day, -lag)));
    if (date) return date;
  }
  return undefined;
}

/** One person works one shift at a time, so sites make no difference. */
export function findClash(shifts: Shift[]): ShiftClash | undefined {
  for (const [second, b] of shifts.entries()) {
    for (const [first, a] of shifts.slice(0, second).entries()) {
      // A night shift runs into the next day.
      const [date] = [firstClashDate(a, b, 0), firstClashDate(a, b, 1), firstClashDate(b, a, 1)]
        .filter((found) => found !== undefined)
        .sort();
      if (date)
        return { first, second, weekday: weekdayOf(date), date: (a.from ?? b.from) ? date : null };
    }
  }
  return undefined;
}

export function shiftsOverlap(shifts: Shift[]): boolean {
  return findClash(shifts) !== undefined;
}

export function lengthOfShift(shift: Shift): number {
  const { start, end } = minutesOfShift(shift);
  return end - start;
}

/** False if there are shifts and every one is shorter than its slots, so that none could be generated. */
export function hasRoomForSlot(shifts: Shift[], slotMinutes: number): boolean {
  return (
    shifts.length === 0 ||
    shifts.some((shift) => lengthOfShift(shift) >= (shift.slotMinutes ?? slotMinutes))
  );
}

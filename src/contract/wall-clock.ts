/**
 * Arithmetic on dates and times as the clinic's wall clock shows them. They are plain strings that
 * sort in time order. UTC serves as a calendar without clock changes, so the zone of the machine
 * never enters.
 */

/** `2027-06-07` */
export type LocalDate = string;
/** `2027-06-07T09:00:00`. An API time starts with one, and may be passed wherever one is read. */
export type LocalTime = string;

export interface Range<T> {
  start: T;
  end: T;
}

/** The days from `from` up to, but not including, `to`. */
export interface DateRange {
  from: LocalDate;
  to: LocalDate;
}

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const MINUTES_PER_DAY = DAY / MINUTE;

export function wallMillis(time: LocalDate | LocalTime): number {
  return Date.parse(time.length === 10 ? time : `${localTime(time)}Z`);
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}

/** `09:30`, that long after midnight. */
export function clockAt(millis: number): string {
  return `${twoDigits(Math.floor(millis / HOUR))}:${twoDigits(Math.floor(millis / MINUTE) % 60)}`;
}

/** Spelled out, since `toISOString` is several times slower and every answer is full of times. */
export function fromWallMillis(millis: number): LocalTime {
  const time = new Date(millis);
  const date = `${String(time.getUTCFullYear()).padStart(4, '0')}-${twoDigits(time.getUTCMonth() + 1)}-${twoDigits(time.getUTCDate())}`;
  return `${date}T${twoDigits(time.getUTCHours())}:${twoDigits(time.getUTCMinutes())}:${twoDigits(time.getUTCSeconds())}`;
}

export function localTime(time: string): LocalTime {
  return time.slice(0, 19);
}

export function dateOf(time: LocalTime): LocalDate {
  return time.slice(0, 10);
}

/** `09:30` */
export function clockOf(time: LocalTime): string {
  return time.slice(11, 16);
}

export function minutesOfClock(clock: string): number {
  return Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));
}

export function isLocalDate(text: string): boolean {
  const millis = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  // A day that its month lacks runs over into the next.
  return new Date(millis).getUTCDate() === Number(text.slice(8));
}

export function addMinutes(time: LocalDate | LocalTime, minutes: number): LocalTime {
  return fromWallMillis(wallMillis(time) + minutes * MINUTE);
}

export function minutesBetween(start: LocalTime, end: LocalTime): number {
  return (wallMillis(end) - wallMillis(start)) / MINUTE;
}

export function addDays(date: LocalDate, days: number): LocalDate {
  return dateOf(addMinutes(date, days * MINUTES_PER_DAY));
}

export function daysFrom(from: LocalDate, days: number): DateRange {
  return { from, to: addDays(from, days) };
}

export function daysBetween(from: LocalDate, to: LocalDate): number {
  return minutesBetween(from, to) / MINUTES_PER_DAY;
}

export function datesIn({ from, to }: DateRange): LocalDate[] {
  const first = wallMillis(from);
  return Array.from({ length: daysBetween(from, to) }, (_, index) =>
    dateOf(fromWallMillis(first + index * DAY)),
  );
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(date: LocalDate): number {
  return new Date(wallMillis(date)).getUTCDay() || 7;
}

export function startOfWeek(date: LocalDate, weekStart: number): LocalDate {
  return addDays(date, -((weekdayOf(date) - weekStart + 7) % 7));
}

/** The first day of the date's month, or of the one that many months away. */
export function startOfMonth(date: LocalDate, monthsAway = 0): LocalDate {
  const month = Number(date.slice(5, 7)) - 1 + monthsAway;
  return dateOf(fromWallMillis(Date.UTC(Number(date.slice(0, 4)), month, 1)));
}

/** Ranges are half-open: one may start at the moment another ends. */
export function overlaps<T extends string | number>(a: Range<T>, b: Range<T>): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The parts of a span that fall on each of the days, cut at midnight. */
export function splitByDay(span: Range<LocalTime>, days: DateRange): Range<LocalTime>[] {
  const [start, end] = [localTime(span.start), localTime(span.end)];
  return datesIn({ from: dateOf(start), to: addDays(dateOf(end), 1) })
    .filter((date) => days.from <= date && date < days.to)
    .map((date) => ({ start: addMinutes(date, 0), end: addMinutes(date, MINUTES_PER_DAY) }))
    .filter((day) => overlaps(day, { start, end }))
    .map((day) => ({
      start: start > day.start ? start : day.start,
      end: end < day.end ? end : day.end,
    }));
}

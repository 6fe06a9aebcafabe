import { addDays, daysBetween, type LocalDate, startOfMonth } from './wall-clock.js';

const UNITS: Record<string, { days: number; months: number; most: number }> = {
  d: { days: 1, months: 0, most: 3_650 },
  w: { days: 7, months: 0, most: 520 },
  m: { days: 0, months: 1, most: 120 },
  y: { days: 0, months: 12, most: 10 },
};

/** `10d`, `2w`, `6m` or `1y`, up to ten years. */
export function isPeriod(text: string): boolean {
  return /^[1-9]\d*[dwmy]$/.test(text) && parseInt(text) <= (UNITS[text.slice(-1)]?.most ?? 0);
}

/** A day that the month lacks becomes its last, so 31 January plus `1m` ends February. */
export function addPeriod(date: LocalDate, period: string, times = 1): LocalDate {
  const { days = 0, months = 0 } = UNITS[period.slice(-1)] ?? {};
  const count = parseInt(period) * times;
  const month = startOfMonth(date, count * months);
  const day = Math.min(Number(date.slice(8)), daysBetween(month, startOfMonth(month, 1)));
  return addDays(month, day - 1 + count * days);
}

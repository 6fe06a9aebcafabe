/** Reads a date as a person types it. What could be two dates is refused, and never guessed. */
import type { Language } from '../../contract/languages';
import type { ClinicSettings } from '../../contract/schemas/clinic';
import {
  addDays,
  isLocalDate,
  type LocalDate,
  wallMillis,
  weekdayOf,
} from '../../contract/wall-clock';

/** Where a date lies that names no year, no century or only a weekday. */
export type Leaning = 'ahead' | 'behind' | 'birth';

export interface DateContext {
  today: LocalDate;
  order: ClinicSettings['dateOrder'];
  language: Language;
  leaning: Leaning;
}

export type DateFault = 'unreadable' | 'no-such-day' | 'needs-year' | 'ambiguous';
export type DateReading = { date: LocalDate } | { fault: DateFault };

interface Parts {
  day: string;
  month: string;
  year?: string;
}

/** "23/12", typed on the 24th, is yesterday and not a year away. */
const GRACE_DAYS = 31;
const FILLERS = new Set(['de', 'del', 'of', 'st', 'nd', 'rd', 'th']);
const A_MONDAY = '2001-01-01';

export function readDate(text: string, context: DateContext): DateReading {
  if (/[^\p{L}\p{M}\p{N}\s.,/-]/u.test(text) || /^\s*-/.test(text)) return { fault: 'unreadable' };
  const all = fold(text).match(/\d+|\p{L}+/gu) ?? [];
  // Alone, "th" is Thursday.
  const tokens = all.filter((one) => all.length === 1 || !FILLERS.has(one));
  const numbers = tokens.filter((token) => /\d/.test(token));
  const names = tokens.filter((token) => !/\d/.test(token));
  if (numbers.length === 0) return readDayName(names.join(' '), context);

  const lastName = names.at(-1);
  const month = lastName ? indexOfName(lastName, context.language, monthNames, 3) + 1 : 0;
  const parts = month ? withNamedMonth(numbers, month, context) : inFigures(numbers, context);
  if (typeof parts === 'string') return { fault: parts };
  const reading = complete(parts, context);

  const [weekday, ...surplus] = month ? names.slice(0, -1) : names;
  if (!weekday || 'fault' in reading) return reading;
  const index = indexOfName(weekday, context.language, weekdayNames, 2);
  if (index < 0 || surplus.length > 0) return { fault: 'unreadable' };
  return weekdayOf(reading.date) === index + 1 ? reading : { fault: 'no-such-day' };
}

function readDayName(name: string, { today, language, leaning }: DateContext): DateReading {
  const nearby = indexOfName(name, language, nearbyDayNames, 3);
  if (nearby >= 0) return { date: addDays(today, nearby - 1) };
  const weekday = indexOfName(name, language, weekdayNames, 2) + 1;
  if (!weekday || leaning === 'birth') return { fault: 'unreadable' };
  const ahead = (weekday - weekdayOf(today) + 7) % 7;
  return { date: addDays(today, leaning === 'ahead' || ahead === 0 ? ahead : ahead - 7) };
}

function withNamedMonth(numbers: string[], month: number, context: DateContext): Parts | DateFault {
  const [first = '', second, ...surplus] = numbers;
  if (surplus.length > 0) return 'unreadable';
  if (second && first.length === 4) return { year: first, month: String(month), day: second };
  if (second && second.length < 4 && context.order === 'ymd') return 'needs-year';
  return { day: first, month: String(month), year: second };
}

function inFigures(numbers: string[], { order }: DateContext): Parts | DateFault {
  const [a, b, c, ...surplus] = numbers.length === 1 ? split(numbers.join('')) : numbers;
  if (!a || !b || surplus.length > 0) return 'unreadable';
  if (c && (a.length === 4 || (order === 'ymd' && c.length < 4)))
    return { year: a, month: b, day: c };
  if (order === 'ymd' && c) {
    // With the year last, this clinic's order says nothing about the other two.
    if (Number(a) > 12) return { day: a, month: b, year: c };
    if (Number(b) <= 12 && Number(a) !== Number(b)) return 'ambiguous';
  }
  return order === 'dmy' ? { day: a, month: b, year: c } : { month: a, day: b, year: c };
}

/** 070680, 07061980 or 19800607. No month is 19 or 20, so eight figures have one reading. */
function split(figures: string): string[] {
  const match =
    /^((?:19|20|21)\d\d)(0\d|1[0-2])(\d\d)$/.exec(figures) ??
    /^(\d\d)(\d\d)(\d\d|\d{4})$/.exec(figures);
  return match?.slice(1) ?? [];
}

function complete({ day, month, year }: Parts, { today, leaning }: DateContext): DateReading {
  if (day.length > 2 || month.length > 2) return { fault: 'unreadable' };
  if (year ? !/^(\d\d|(19|20|21)\d\d)$/.test(year) : leaning === 'birth')
    return { fault: 'needs-year' };
  const inYear = (number: number): string =>
    `${number}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

  let number = Number(year);
  if (!year) {
    const earliest = addDays(today, leaning === 'ahead' ? -GRACE_DAYS : GRACE_DAYS - 365);
    number = Number(earliest.slice(0, 4));
    if (inYear(number) < earliest) number += 1;
  } else if (year.length === 2) {
    number += 2000;
    if (leaning === 'birth' && inYear(number) > today) number -= 100;
  }
  return isLocalDate(inYear(number)) ? { date: inYear(number) } : { fault: 'no-such-day' };
}

/** The one name that starts with the word, in the page's language or else in English; or -1. */
function indexOfName(
  word: string,
  language: Language,
  namesIn: (language: Language) => string[],
  shortest: number,
): number {
  if (word.length < shortest) return -1;
  for (const names of [namesIn(language), namesIn('en')]) {
    const matches = names.filter((name) => fold(name).startsWith(word));
    if (matches.length === 1) return names.indexOf(matches.join());
  }
  return -1;
}

function monthNames(language: Language): string[] {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2001, month)));
}

function weekdayNames(language: Language): string[] {
  const format = new Intl.DateTimeFormat(language, { weekday: 'long', timeZone: 'UTC' });
  return Array.from({ length: 7 }, (_, day) => format.format(wallMillis(addDays(A_MONDAY, day))));
}

function nearbyDayNames(language: Language): string[] {
  const format = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
  return [-1, 0, 1].map((days) => format.format(days, 'day'));
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

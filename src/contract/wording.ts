/** Dates and times in words, the same on screens, in the history and in mail. */
import { type LocalDate, type LocalTime, type Range, wallMillis } from './wall-clock.js';

export const LOCALE = 'en-GB';

function formatter(options: Intl.DateTimeFormatOptions): (time: LocalDate | LocalTime) => string {
  const format = new Intl.DateTimeFormat(LOCALE, { ...options, timeZone: 'UTC' });
  // Versions of ICU disagree on the comma after a weekday and on the space before "am".
  return (time) => format.format(wallMillis(time)).replace(/,?\s/g, ' ');
}

/** 9:30 am */
export const timeInWords = formatter({ hour: 'numeric', minute: '2-digit', hourCycle: 'h12' });
/** 9 am */
export const hourInWords = formatter({ hour: 'numeric', hourCycle: 'h12' });
/** Monday 7 June */
export const dayInWords = formatter({ weekday: 'long', day: 'numeric', month: 'long' });
/** Mon 7 Jun */
export const shortDayInWords = formatter({ weekday: 'short', day: 'numeric', month: 'short' });
/** 7 Jun */
export const dayAndMonthInWords = formatter({ day: 'numeric', month: 'short' });
/** 7 Jun 2027 */
export const dateInWords = formatter({ day: 'numeric', month: 'short', year: 'numeric' });
/** June 2027 */
export const monthInWords = formatter({ month: 'long', year: 'numeric' });

/** Monday 7 June, 9:30 am */
export function momentInWords(time: LocalTime): string {
  return `${dayInWords(time)}, ${timeInWords(time)}`;
}

/** Mon 7 Jun, 9:30 am */
export function shortMomentInWords(time: LocalTime): string {
  return `${shortDayInWords(time)}, ${timeInWords(time)}`;
}

/** 9:30 am – 10:00 am */
export function timesInWords({ start, end }: Range<LocalTime>): string {
  return `${timeInWords(start)} – ${timeInWords(end)}`;
}

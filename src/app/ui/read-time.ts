import { clockAt, HOUR, MINUTE } from '../../contract/wall-clock';

/** `either` holds the two times that the text could mean. */
export type TimeReading = { clock: string } | { either: [string, string] } | { unreadable: true };

const TIME = /^(\d\d?)(?:[:.,h ]?(\d\d)(?::00)?)? ?(?:([ap])\.? ?(?:m\.?)?|h|uhr)?$/;
const NAMED = new Map([
  ['noon', '12:00'],
  ['midnight', '00:00'],
]);
/** A bare "9" is the morning in any clinic. A bare "2" is as likely to be the afternoon. */
const FIRST_MORNING_HOUR = 7;

/** Reads a time as a person types it: 930, 9:30, 14.30 or 2pm. A leading zero means 24 hours. */
export function readTime(typed: string): TimeReading {
  const text = typed.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ');
  const [, hours, minutes = '0', half] = TIME.exec(NAMED.get(text) ?? text) ?? [];
  const [hour, minute] = [Number(hours), Number(minutes)];
  const at = (hourOfDay: number): string => clockAt(hourOfDay * HOUR + minute * MINUTE);
  if (!hours || minute > 59) return { unreadable: true };

  if (half) {
    if (hour < 1 || hour > 12) return { unreadable: true };
    return { clock: at((hour % 12) + (half === 'p' ? 12 : 0)) };
  }
  if (hour * 60 + minute > 24 * 60) return { unreadable: true };
  if (hours.length === 1 && hour > 0 && hour < FIRST_MORNING_HOUR)
    return { either: [at(hour), at(hour + 12)] };
  return { clock: at(hour % 24) };
}

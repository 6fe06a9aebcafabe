import { daysFrom } from '../../contract/wall-clock';
import { openingTime } from './opening';

const at = (time: string): string => `2027-03-${time}:00`;
const WORK = [
  { start: at('08T08:30'), end: at('08T12:00') },
  { start: at('08T14:00'), end: at('08T18:00') },
  { start: at('09T22:00'), end: at('10T06:00') },
];
const opening = (day: string, now: string): string | undefined =>
  openingTime(WORK, daysFrom(`2027-03-${day}`, 1), at(now))?.slice(11, 16);

describe('A calendar opens', () => {
  it('at now during the working day, its breaks and a night shift', () => {
    expect(opening('08', '08T10:15')).toBe('10:15');
    expect(opening('08', '08T13:00')).toBe('13:00');
    expect(opening('10', '10T02:00')).toBe('02:00');
  });

  it('at the start of work before and after it, and on other days', () => {
    expect(opening('08', '08T06:00')).toBe('08:30');
    expect(opening('08', '08T18:00')).toBe('08:30');
    expect(opening('09', '08T10:15')).toBe('22:00');
    expect(opening('11', '08T10:15')).toBeUndefined();
  });
});

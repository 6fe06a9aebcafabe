import { DAY, type LocalTime } from '../../contract/wall-clock';

/** What a clock in the zone shows. With no zone, the browser's own. */
export function wallClockIn(timeZone: string | undefined, instant: number): LocalTime {
  // Swedish writes dates and times in ISO order.
  return new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T');
}

/** Whether two zones agree all year. Berlin and Paris do, but London and UTC do not. */
export function showSameTime(a: string | undefined, b: string | undefined, from: number): boolean {
  return [0, 91, 182, 273].every(
    (days) => wallClockIn(a, from + days * DAY) === wallClockIn(b, from + days * DAY),
  );
}

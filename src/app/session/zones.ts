import { DAY, type LocalTime, wallMillis } from '../../contract/wall-clock';

/** What a clock in the zone shows. With no zone, the browser's own. */
export function wallClockIn(timeZone: string | undefined, instant: number): LocalTime {
  // Swedish writes dates and times in ISO order.
  return new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T');
}

/**
 * Converts a wall-clock time to UTC. When the clocks change, a skipped time moves forward, and a
 * repeated one means its first occurrence.
 */
export function exactTimeIn(timeZone: string, time: LocalTime): string {
  const wall = wallMillis(time);
  const withOffsetAt = (instant: number): number =>
    wall - (wallMillis(wallClockIn(timeZone, instant)) - instant);
  const [early, late] = [withOffsetAt(wall - DAY), withOffsetAt(wall + DAY)];
  const onlyLateFits =
    wallClockIn(timeZone, early) !== time && wallClockIn(timeZone, late) === time;
  return new Date(onlyLateFits ? late : early).toISOString();
}

/** Whether two zones agree all year. Berlin and Paris do, but London and UTC do not. */
export function showSameTime(a: string | undefined, b: string | undefined, from: number): boolean {
  return [0, 91, 182, 273].every(
    (days) => wallClockIn(a, from + days * DAY) === wallClockIn(b, from + days * DAY),
  );
}

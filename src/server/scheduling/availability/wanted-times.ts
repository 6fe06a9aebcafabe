import type { AvailabilityQuery } from '../../../contract/schemas/availability.js';
import { clockOf, dateOf, weekdayOf } from '../../../contract/wall-clock.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';

/** Tells whether a start is on the weekday and in the hours that a query asks for. Undefined if any will do. */
export function startTester(
  time: ClinicTime,
  { weekday, timeFrom, timeTo }: AvailabilityQuery,
): ((start: number) => boolean) | undefined {
  if (!weekday && !timeFrom && !timeTo) return undefined;
  const [first, end] = [timeFrom ?? '00:00', timeTo ?? '24:00'];
  if (end <= first) throw fieldProblem('timeTo', `Enter a time after ${first}.`);
  return (start) => {
    const local = time.format(start);
    const clock = clockOf(local);
    return first <= clock && clock < end && (!weekday || weekdayOf(dateOf(local)) === weekday);
  };
}

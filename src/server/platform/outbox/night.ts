import { addDays, clockOf } from '../../../contract/wall-clock.js';
import type { OpenScope } from '../scope/context.js';

/** The instant itself by day, and at night the next morning, in clinic time. */
export function daytimeFrom({ time, clinic }: OpenScope, instant: number): number {
  const hour = Number(clockOf(time.format(instant)).slice(0, 2));
  if (clinic.smsFirstHour <= hour && hour < clinic.smsLastHour) return instant;
  const day = addDays(time.dateAt(instant), hour < clinic.smsFirstHour ? 0 : 1);
  return time.instantOf(`${day}T${String(clinic.smsFirstHour).padStart(2, '0')}:00:00`);
}

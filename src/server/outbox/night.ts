import { addDays, clockOf } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';

/** The first moment from now on at which a text may wake a phone, in clinic time. */
export function nextTextTime({ now, time, clinic }: OpenScope): number {
  const hour = Number(clockOf(time.format(now)).slice(0, 2));
  if (clinic.smsFirstHour <= hour && hour < clinic.smsLastHour) return now;
  const day = addDays(time.dateAt(now), hour < clinic.smsFirstHour ? 0 : 1);
  return time.instantOf(`${day}T${String(clinic.smsFirstHour).padStart(2, '0')}:00:00`);
}

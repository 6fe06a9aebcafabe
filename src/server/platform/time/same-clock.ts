import type { Span } from '../database/tables.js';
import type { ClinicTime } from './clinic-time.js';

/** The span that starts at the same clock time in another zone, and lasts as long. */
export function atSameClock<T extends Span>(span: T, from: ClinicTime, to: ClinicTime): T {
  const start = to.sameClockAs(from, span.start);
  return { ...span, start, end: start + span.end - span.start };
}

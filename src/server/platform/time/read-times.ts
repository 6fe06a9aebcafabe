/** Turns the times of a request, whose form the schemas have checked, into instants. */
import { LIMITS } from '../../../contract/limits.js';
import { DAY, HOUR, type Range } from '../../../contract/wall-clock.js';
import { LONGEST_SPAN } from '../database/spans.js';
import type { Span } from '../database/tables.js';
import { fieldProblem } from '../problems/problem.js';
import type { ClinicTime } from './clinic-time.js';

export function isDateOnly(input: string): boolean {
  return input.length === 10;
}

export function readInstant(time: ClinicTime, input: string, field: string): number {
  if (isDateOnly(input)) return time.instantOf(input);
  // Answers carry whole seconds, so a fraction would make an overlap that nobody can see.
  const whole = input.replace(/\.\d+/, '');
  if (/(Z|[+-]\d\d:\d\d)$/.test(whole)) return Date.parse(whole);

  const [instant, second] = time.instantsOf(whole);
  if (instant === undefined) {
    throw fieldProblem(field, 'The clocks go forward over that time, so it does not exist.');
  }
  if (second !== undefined) {
    throw fieldProblem(
      field,
      'The clocks go back, so that time happens twice. Choose another, or add its UTC offset.',
    );
  }
  return instant;
}

/** The time of a slot or an appointment. */
export function readSpan(time: ClinicTime, input: Range<string>): Span {
  const start = readInstant(time, input.start, 'start');
  const end = readInstant(time, input.end, 'end');
  if (end <= start) throw fieldProblem('end', 'The end must come after the start.');
  if (end - start > LONGEST_SPAN) {
    throw fieldProblem('end', `This can last at most ${LIMITS.spanHours} hours.`, 'over-limit');
  }
  return { start, end };
}

/** The range of a query or of a bulk change. */
export function readRange(time: ClinicTime, { from, to }: { from: string; to: string }): Span {
  return checkedRange(readInstant(time, from, 'from'), readInstant(time, to, 'to'), 'to');
}

export function checkedRange(start: number, end: number, endField: string): Span {
  if (end <= start) throw fieldProblem(endField, 'The end must come after the start.');
  // A clock change can make the longest range of dates a little longer in elapsed time.
  if (end - start > LIMITS.rangeDays * DAY + 2 * HOUR) {
    throw fieldProblem(
      endField,
      `A range can cover at most ${LIMITS.rangeDays} days.`,
      'over-limit',
    );
  }
  return { start, end };
}

/** A repeating block is stored as one block for each date, so that each can be changed alone. */
import { LIMITS } from '../../../contract/limits.js';
import { addPeriod } from '../../../contract/periods.js';
import type { NewBlock } from '../../../contract/schemas/blocks.js';
import { addDays, dateOf, daysBetween, localTime } from '../../../contract/wall-clock.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import type { BlockRow } from './table.js';

/** The span so many days later, with both ends at the same wall-clock time. */
export function daysLater(time: ClinicTime, span: Span, days: number): Span {
  if (days === 0) return { start: span.start, end: span.end };
  const later = (instant: number): number => {
    const wall = localTime(time.format(instant));
    return time.instantOf(addDays(dateOf(wall), days) + wall.slice(10));
  };
  const [start, end] = [later(span.start), later(span.end)];
  // The clocks may go forward over its start.
  return { start, end: end > start ? end : start + span.end - span.start };
}

/** The first span, and its repeats. */
export function occurrencesOf(time: ClinicTime, first: Span, repeat: NewBlock['repeat']): Span[] {
  if (!repeat) return [first];
  const firstDate = time.dateAt(first.start);
  if (repeat.to <= firstDate)
    throw fieldProblem('repeat.to', `The repeats must end after they start, on ${firstDate}.`);

  const spans: Span[] = [];
  for (
    let date = firstDate;
    date < repeat.to;
    date = addPeriod(firstDate, repeat.every, spans.length)
  ) {
    if (spans.push(daysLater(time, first, daysBetween(firstDate, date))) > LIMITS.blockRepeats)
      throw fieldProblem(
        'repeat.to',
        `A block repeats at most ${LIMITS.blockRepeats} times. Choose an earlier date.`,
        'over-limit',
      );
  }
  return spans;
}

export function laterRepeatsOf(db: Db, { repeatId, start }: BlockRow): Promise<BlockRow[]> {
  return db
    .selectFrom('blocks')
    .selectAll()
    .where('repeatId', '=', repeatId ?? '')
    .where('start', '>', start)
    .orderBy('start')
    .execute();
}

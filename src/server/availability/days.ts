import type { AvailabilityQuery, DayAvailability } from '../../contract/schemas/availability.js';
import type { Page } from '../../contract/schemas/common.js';
import { addDays, datesIn, isLocalDate } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import type { Db } from '../database/tables.js';
import { fieldProblem } from '../problem.js';
import { slotIsFree } from '../slots/queries.js';
import { longEnough } from '../slots/runs.js';
import { readRange } from '../time/read-times.js';
import { type Search, searchOf } from './search.js';

/** Every day of the range, with no count of what is booked. */
export async function listAvailableDays(
  scope: OpenScope,
  query: AvailabilityQuery,
): Promise<Page<DayAvailability>> {
  const starts = await countByStart(scope.db, await searchOf(scope, query));

  const counts = new Map<string, Counts>();
  for (const { start, free, total } of starts) {
    const date = scope.time.dateAt(start);
    const day = counts.get(date) ?? NONE;
    counts.set(date, { free: day.free + free, total: day.total + total });
  }

  const dates = datesOfPage(scope, query);
  const items = dates.slice(0, query.limit).map((date) => {
    const day = counts.get(date) ?? NONE;
    return { date, free: day.free, state: stateOf(day) };
  });
  return { items, next: dates[query.limit] ?? null };
}

async function countByStart(
  db: Db,
  { slots, minutes }: Search,
): Promise<(Counts & { start: number })[]> {
  const starts = await slots
    .select(({ fn }) => [
      'start',
      fn.countAll<number>().as('total'),
      fn.countAll<number>().filterWhere(slotIsFree).as('free'),
    ])
    .groupBy('start')
    .execute();
  if (!minutes) return starts;

  // A free slot that is too short for the visit counts as neither free nor booked.
  const fitting = await longEnough(
    db,
    await slots.selectAll().where(slotIsFree).execute(),
    minutes,
  );
  return [
    ...starts.map(({ start, free, total }) => ({ start, free: 0, total: total - free })),
    ...fitting.map(({ start }) => ({ start, free: 1, total: 1 })),
  ];
}

interface Counts {
  free: number;
  total: number;
}

const NONE: Counts = { free: 0, total: 0 };

function stateOf({ free, total }: Counts): DayAvailability['state'] {
  if (total === 0) return 'closed';
  if (free === 0) return 'full';
  return free === total ? 'free' : 'partly';
}

function datesOfPage({ time }: OpenScope, query: AvailabilityQuery): string[] {
  const { start, end } = readRange(time, query);
  const from = time.dateAt(start);
  const { cursor = from } = query;
  if (!isLocalDate(cursor)) throw fieldProblem('cursor', 'Pass the `next` of the page before.');
  return datesIn({ from, to: addDays(time.dateAt(end - 1), 1) }).filter((date) => date >= cursor);
}

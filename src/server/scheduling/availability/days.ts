import { sql, type SqlBool } from 'kysely';
import type { AvailabilityQuery, DayAvailability } from '../../../contract/schemas/availability.js';
import type { Page } from '../../../contract/schemas/common.js';
import {
  addDays,
  dateOf,
  datesIn,
  DAY,
  fromWallMillis,
  isLocalDate,
  MINUTE,
} from '../../../contract/wall-clock.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import { slotIsFreeWithout, slotIsOnlyBlocked } from '../free-time/slot-conditions.js';
import { firstReleaseAfter } from '../slots/releases.js';
import { type Search, searchOf, searchQuery, slotsFor, slotsOf } from './search.js';

/** Every day of the range, with no count of what is booked. */
export async function listAvailableDays(
  scope: OpenScope,
  query: AvailabilityQuery,
): Promise<Page<DayAvailability>> {
  const search = await searchOf(scope, query);
  const [counts, releases] = await Promise.all([
    countByDate(scope, search),
    nextReleases(scope, search),
  ]);
  const dates = datesOfPage(scope, query);
  const items = dates.slice(0, query.limit).map((date) => {
    const day = counts.get(date) ?? NONE;
    const opensAt = releases.get(date);
    return {
      date,
      free: day.free,
      state: stateOf(day),
      ...(opensAt && { opensAt: scope.time.format(opensAt) }),
    };
  });
  return { items, next: dates[query.limit] ?? null };
}

const countByDay = searchQuery((slots, isFree, { midnight }: { midnight: number }) =>
  slots
    .select(({ fn }) => [
      sql<number>`(start - cast(${midnight} as bigint)) / ${sql.lit(DAY)}`.as('day'),
      sql<'free' | 'blocked' | 'taken'>`case when ${isFree} then 'free'
        when ${slotIsOnlyBlocked} then 'blocked' else 'taken' end`.as('kind'),
      fn.countAll<number>().as('count'),
    ])
    .groupBy(sql`1, 2`),
);

async function countByDate(scope: OpenScope, search: Search): Promise<Map<string, Counts>> {
  const { db, time } = scope;
  const { visit } = search;
  const counts = new Map<string, Counts>();
  const add = (date: string, { free, total }: Counts): void => {
    const day = counts.get(date) ?? NONE;
    counts.set(date, { free: day.free + free, total: day.total + total });
  };
  for (const { start, end, offset } of time.steadyParts(search)) {
    const rows = await countByDay(db, { ...search, start, end, midnight: -offset });
    for (const { day, kind, count } of rows) {
      // A blocked slot counts as neither free nor booked. Nor does a free one that does not suit the visit.
      if (kind === 'blocked' || (kind === 'free' && visit)) continue;
      add(dateOf(fromWallMillis(day * DAY)), { free: kind === 'free' ? count : 0, total: count });
    }
  }
  if (!visit) return counts;
  const free = await slotsOf(db, search)
    .selectAll()
    .where(slotIsFreeWithout(visit.movedId))
    .execute();
  for (const { start } of await slotsFor(scope, visit, free))
    add(time.dateAt(start), { free: 1, total: 1 });
  return counts;
}

const unreleased = searchQuery((slots, isFree, { now }: { now: number }) =>
  slots
    .selectAll()
    .where(sql<SqlBool>`slots."opensAt" > cast(${now} as bigint)`)
    .where(isFree),
);

/** For each day, the first moment still to come at which a time opens that would suit the search. */
async function nextReleases(scope: OpenScope, search: Search): Promise<Map<string, number>> {
  const releases = new Map<string, number>();
  const { db, time, now } = scope;
  const openBy = Number.MAX_SAFE_INTEGER;
  if (search.openBy === openBy || (await firstReleaseAfter(db, now)) === Infinity) return releases;

  const slots = await unreleased(db, { ...search, openBy, now });
  const visit = search.visit && { ...search.visit, eligibility: { ...search, openBy } };
  for (const { start, opensAt } of visit ? await slotsFor(scope, visit, slots) : slots) {
    const date = time.dateAt(start);
    // By then it would be too soon to book.
    if (opensAt + scope.clinic.minNoticeMinutes * MINUTE < start)
      releases.set(date, Math.min(opensAt, releases.get(date) ?? Infinity));
  }
  return releases;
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

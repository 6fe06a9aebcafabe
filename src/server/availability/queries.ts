import type { SelectQueryBuilder } from 'kysely';
import type { AvailabilityQuery, DayAvailability } from '../../contract/schemas/availability.js';
import type { Page } from '../../contract/schemas/common.js';
import type { Slot } from '../../contract/schemas/slots.js';
import { addDays, datesIn, isLocalDate } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import { fetchPage, mapPage } from '../database/paging.js';
import type { Tables } from '../database/tables.js';
import { fieldProblem } from '../problem.js';
import { assertDepartmentExists, assertResourcesExist } from '../resources/queries.js';
import { BY_START, slotIsFree, toSlot } from '../slots/queries.js';
import { readRange } from '../time/read-times.js';

/** Wrapped, because Kysely's builders refuse to be the value of a promise. */
interface SlotsAhead {
  slots: SelectQueryBuilder<Tables, 'slots', object>;
}

async function slotsAhead(scope: OpenScope, query: AvailabilityQuery): Promise<SlotsAhead> {
  const { db, now, time } = scope;
  const range = readRange(time, query);
  let slots = db
    .selectFrom('slots')
    .where('start', '>=', Math.max(range.start, now + 1))
    .where('start', '<', range.end);
  if (query.resourceId) {
    await assertResourcesExist(db, [query.resourceId]);
    slots = slots.where('resourceId', '=', query.resourceId);
  }
  if (query.departmentId) {
    await assertDepartmentExists(db, query.departmentId);
    const members = db.selectFrom('resources').where('departmentId', '=', query.departmentId);
    slots = slots.where('resourceId', 'in', members.select('id'));
  }
  return { slots };
}

export async function listAvailability(
  scope: OpenScope,
  query: AvailabilityQuery,
): Promise<Page<Slot>> {
  const { slots } = await slotsAhead(scope, query);
  const page = await fetchPage(slots.selectAll().where(slotIsFree), BY_START, query);
  return mapPage(page, (row) => toSlot(scope, row, 'free'));
}

/** Every day of the range, with no count of what is booked. */
export async function listAvailableDays(
  scope: OpenScope,
  query: AvailabilityQuery,
): Promise<Page<DayAvailability>> {
  const { slots } = await slotsAhead(scope, query);
  const starts = await slots
    .select(({ fn }) => [
      'start',
      fn.countAll<number>().as('total'),
      fn.countAll<number>().filterWhere(slotIsFree).as('free'),
    ])
    .groupBy('start')
    .execute();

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

import type { AvailabilityQuery, FreeSlot } from '../../contract/schemas/availability.js';
import type { Page, PageQuery } from '../../contract/schemas/common.js';
import { MINUTE } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import { cursorAt, fetchPage, mapPage } from '../database/paging.js';
import type { Db, SlotRow } from '../database/tables.js';
import { BY_START, slotIsFree, toSlot } from '../slots/queries.js';
import { longEnough } from '../slots/runs.js';
import { type Search, searchOf } from './search.js';

const CANDIDATES_AT_ONCE = 500;

export async function listAvailability(
  scope: OpenScope,
  query: AvailabilityQuery,
): Promise<Page<FreeSlot>> {
  const search = await searchOf(scope, query);
  const { minutes } = search;
  return mapPage(await freeSlots(scope.db, search, query), (row) => ({
    ...toSlot(scope, row, 'free'),
    visitEnd: scope.time.format(minutes ? row.start + minutes * MINUTE : row.end),
  }));
}

async function freeSlots(
  db: Db,
  { slots, minutes }: Search,
  query: PageQuery,
): Promise<Page<SlotRow>> {
  const free = slots.selectAll().where(slotIsFree);
  if (!minutes) return fetchPage(free, BY_START, query);

  // SQL finds the free slots, and these are read on until enough of them are long enough.
  const found: SlotRow[] = [];
  let { cursor } = query;
  do {
    const page = await fetchPage(free, BY_START, { limit: CANDIDATES_AT_ONCE, cursor });
    found.push(...(await longEnough(db, page.items, minutes)));
    cursor = page.next ?? undefined;
  } while (cursor && found.length <= query.limit);

  const last = found.length > query.limit ? found[query.limit - 1] : undefined;
  return { items: found.slice(0, query.limit), next: last ? cursorAt(last.start, last.id) : null };
}

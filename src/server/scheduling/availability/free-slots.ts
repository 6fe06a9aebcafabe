import type { AvailabilityQuery, FreeSlot } from '../../../contract/schemas/availability.js';
import type { Page } from '../../../contract/schemas/common.js';
import { cursorAt, fetchPage, mapPage, pageOf } from '../../platform/database/paging.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { endAt } from '../free-time/fits.js';
import type { FreeSlotRow } from '../free-time/openings.js';
import { placesLeft, slotIsFreeWithout } from '../free-time/slot-conditions.js';
import { BY_START, toSlot } from '../slots/queries.js';
import { type Search, searchOf, searchQuery, slotsFor, slotsOf } from './search.js';

const CANDIDATES_AT_ONCE = 500;

export async function listAvailability(
  scope: OpenScope,
  query: AvailabilityQuery,
): Promise<Page<FreeSlot>> {
  const search = await searchOf(scope, query);
  const { visit } = search;
  return mapPage(await freeSlots(scope, search, query), (row) => {
    const slot = toSlot(scope, row, 'free', row.placesLeft);
    return Object.assign(slot, {
      visitEnd: visit ? scope.time.format(endAt(row, visit)) : slot.end,
    });
  });
}

const firstFree = searchQuery((slots, isFree, { count }: { count: number }) =>
  slots
    .selectAll()
    .select(placesLeft.as('placesLeft'))
    .where(isFree)
    .orderBy('start')
    .orderBy('id')
    .limit(count),
);

async function freeSlots(
  scope: OpenScope,
  search: Search,
  { onePerTime, ...query }: AvailabilityQuery,
): Promise<Page<FreeSlotRow>> {
  const { db } = scope;
  const { visit } = search;
  const isPlain = !visit && !onePerTime;
  if (isPlain && !query.cursor)
    return pageOf(
      await firstFree(db, { ...search, count: query.limit + 1 }),
      BY_START,
      query.limit,
    );
  const free = slotsOf(db, search)
    .selectAll()
    .select(placesLeft.as('placesLeft'))
    .where(slotIsFreeWithout(visit?.movedId));
  if (isPlain) return fetchPage(free, BY_START, query);

  // SQL cannot tell which free slots suit the visit, so read them in batches until the page is full.
  const found: FreeSlotRow[] = [];
  let { cursor } = query;
  do {
    const page = await fetchPage(free, BY_START, { limit: CANDIDATES_AT_ONCE, cursor });
    for (const slot of visit ? await slotsFor(scope, visit, page.items) : page.items) {
      if (!onePerTime || slot.start !== found.at(-1)?.start) found.push(slot);
    }
    cursor = page.next ?? undefined;
  } while (cursor && found.length <= query.limit);

  const page = pageOf(found, BY_START, query.limit);
  const last = page.items.at(-1);
  // The next page must not begin with another slot of the last time.
  return onePerTime && page.next && last ? { ...page, next: cursorAt(last.start + 1, '') } : page;
}

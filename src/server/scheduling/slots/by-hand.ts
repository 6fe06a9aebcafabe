/** What people have done to a resource's slots by hand, which the server's own generating respects. */
import { type SelectQueryBuilder, sql } from 'kysely';
import { DAY } from '../../../contract/wall-clock.js';
import { zoneHistory } from '../../directory/clinic/queries.js';
import type { Tables } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { atSameClock } from '../../platform/time/same-clock.js';
import type { SlotRow } from './table.js';

/** How much earlier than its old place a slot may have been dragged, and still be remembered. */
const LONGEST_MOVE = 31 * DAY;

const MOVES = ['move-slot', 'resize-slot', 'move-group', 'resize-group'];

/** The entries that are in effect, reach into the future, and may concern the resource. */
function entriesAhead(
  { db, now }: OpenScope,
  resourceId: string,
  actions: string[],
): SelectQueryBuilder<Tables, 'history' | 'journal', object> {
  return db
    .selectFrom('history')
    .innerJoin('journal', 'journal.seq', 'history.entrySeq')
    .where('state', '=', 'done')
    .where('action', 'in', actions)
    .where('lastStart', '>', now - LONGEST_MOVE)
    .where((eb) => eb('resourceId', '=', resourceId).or('resourceId', 'is', null));
}

/** The times ahead from which somebody has deleted or moved a slot, and nobody has generated again. */
export async function removedSlots(scope: OpenScope, resourceId: string): Promise<SlotRow[]> {
  const removals = await entriesAhead(scope, resourceId, [
    'clear',
    'delete-slot',
    ...MOVES,
    'cancel-group',
  ])
    .innerJoin('journalChanges', 'journalChanges.entrySeq', 'journal.seq')
    .select(['seq', 'before'])
    .where('tableName', '=', 'slots')
    .execute();
  if (removals.length === 0) return [];
  const refills = await entriesAhead(scope, resourceId, ['generate'])
    .select(['seq', 'start', 'lastStart'])
    .where(
      sql<boolean>`exists (select 1 from "journalChanges" where "entrySeq" = seq and after like ${`%${resourceId}%`})`,
    )
    .execute();

  // A removed slot stands for a time of day, so after a change of zone it is read at the same clock time.
  const zoneAt = await zoneHistory(scope);
  const today = (seq: number, instant: number | null): number =>
    scope.time.sameClockAs(zoneAt(seq), instant ?? 0);

  return removals.flatMap(({ seq, before }) => {
    const removed = JSON.parse(before ?? 'null') as SlotRow | null;
    if (removed?.resourceId !== resourceId) return [];
    const slot = atSameClock(removed, zoneAt(seq), scope.time);
    if (slot.end <= scope.now) return [];
    const isRefilled = refills.some(
      (refill) =>
        refill.seq > seq &&
        today(refill.seq, refill.start) <= slot.start &&
        slot.start <= today(refill.seq, refill.lastStart),
    );
    return isRefilled ? [] : slot;
  });
}

async function slotsTouchedBy(
  scope: OpenScope,
  resourceId: string,
  actions: string[],
): Promise<Set<string>> {
  const changes = await entriesAhead(scope, resourceId, actions)
    .innerJoin('journalChanges', 'journalChanges.entrySeq', 'journal.seq')
    .select('rowId')
    .where('tableName', '=', 'slots')
    .execute();
  return new Set(changes.map(({ rowId }) => rowId));
}

/** The ids of the slots that somebody added or moved, whatever the shifts say. */
export function placedSlots(scope: OpenScope, resourceId: string): Promise<Set<string>> {
  return slotsTouchedBy(scope, resourceId, ['add-slot', 'add-shift', ...MOVES]);
}

/** The ids of the slots whose rules somebody has set. */
export function reruledSlots(scope: OpenScope, resourceId: string): Promise<Set<string>> {
  return slotsTouchedBy(scope, resourceId, ['change-rules']);
}

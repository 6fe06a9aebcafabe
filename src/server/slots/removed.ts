import { DAY } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import type { SlotRow } from '../database/tables.js';

/** How much earlier than its old place a slot may have been dragged, and still be remembered. */
const LONGEST_MOVE = 31 * DAY;

/** The times ahead from which somebody has deleted or moved a slot, and not undone that. */
export async function removedSlots({ db, now }: OpenScope, resourceId: string): Promise<SlotRow[]> {
  const rows = await db
    .selectFrom('history')
    .innerJoin('journal', 'journal.seq', 'history.entrySeq')
    .innerJoin('journalChanges', 'journalChanges.entrySeq', 'journal.seq')
    .select('before')
    .where('state', '=', 'done')
    .where('action', 'in', ['clear', 'delete-slot', 'move-slot'])
    .where('lastStart', '>', now - LONGEST_MOVE)
    .where((eb) => eb('resourceId', '=', resourceId).or('resourceId', 'is', null))
    .execute();
  return rows
    .flatMap(({ before }) => (before ? (JSON.parse(before) as SlotRow) : []))
    .filter((slot) => slot.resourceId === resourceId && slot.end > now);
}

import type { Actor } from '../context.js';
import { type Action, isUndoable } from '../journal/actions.js';
import type { Write } from '../journal/write.js';

/** Brings the author's history in line with the journal entry that a write has just made. */
export async function recordInHistory(
  { db, actor, original }: Write<Actor | null>,
  action: Action,
  seq: number,
): Promise<void> {
  if (original) {
    await db
      .updateTable('history')
      .set({ state: action === 'undo' ? 'undone' : 'done', skipped: 0, latestSeq: seq })
      .where('entrySeq', '=', original.seq)
      .execute();
  } else if (actor && isUndoable(action, actor)) {
    await db
      .updateTable('history')
      .set({ state: 'cleared' })
      .where('accountId', '=', actor.id)
      .where('state', '=', 'undone')
      .execute();
    await db
      .insertInto('history')
      .values({ entrySeq: seq, accountId: actor.id, state: 'done', skipped: 0, latestSeq: seq })
      .execute();
  }
}

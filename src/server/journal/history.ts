import { precompiledChange } from '../platform/database/precompiled.js';
import type { Actor } from '../platform/scope/context.js';
import { type Action, isUndoable } from './define-actions.js';
import type { Labelled } from './labels.js';
import type { HistoryRow } from './table.js';
import type { Write } from './write.js';

const clearRedo = precompiledChange((db, { accountId }: { accountId: string }) =>
  db
    .updateTable('history')
    .set({ state: 'cleared' })
    .where('accountId', '=', accountId)
    .where('state', '=', 'undone'),
);

const addEntry = precompiledChange((db, { accountId, seq }: { accountId: string; seq: number }) =>
  db
    .insertInto('history')
    .values({ entrySeq: seq, accountId, state: 'done', skipped: 0, latestSeq: seq }),
);

/** Brings the author's history in line with the journal entry that a write has just made. */
export async function recordInHistory(
  { db, actor, original }: Write<Actor | null>,
  action: Action,
  seq: number,
): Promise<void> {
  if (original) {
    await db
      .updateTable('history')
      .set({ state: original.isRedo ? 'done' : 'undone', skipped: 0, latestSeq: seq })
      .where('entrySeq', '=', original.seq)
      .execute();
  } else if (actor && isUndoable(action, actor)) {
    await clearRedo(db, { accountId: actor.id });
    await addEntry(db, { accountId: actor.id, seq });
  }
}

/** An action in its author's history. */
export interface Entry extends Labelled, Pick<HistoryRow, 'state' | 'skipped' | 'latestSeq'> {
  id: string;
  seq: number;
  at: number;
}

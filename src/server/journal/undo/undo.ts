/**
 * Undo is a new write that puts back the rows an entry changed, and redo is the undo of that undo.
 * So both are one function: take the latest journal entry made for the action, check that its rows
 * are still as it left them, and write their earlier content under today's rules.
 */
import type { HistoryEntry, Reversal } from '../../../contract/schemas/history.js';
import { Problem } from '../../platform/problems/problem.js';
import { actionNamed, allTables, tableNamed } from '../catalog.js';
import { alters, type Change, changesTo, netChanges } from '../changes.js';
import { loadChanges } from '../entries.js';
import type { Entry } from '../history.js';
import { summarise } from '../summary.js';
import type { Write } from '../write.js';
import { withCurrentRows } from './conflicts.js';
import { assertMayReverse } from './permission.js';
import { findEntry, toHistoryEntry } from './queries.js';
import { revertRows } from './revert.js';

export async function undo(write: Write, id: string): Promise<Reversal> {
  const [entry, changes] = await findPermitted(write, id);
  if (entry.state !== 'done') throw new Problem('already-undone', 'That is already undone.');
  return reverse(write, { ...entry, state: 'undone' }, changes);
}

export async function redo(write: Write, id: string): Promise<Reversal> {
  const [entry, changes] = await findPermitted(write, id);
  if (entry.state === 'done') throw new Problem('not-undone', 'That is already in effect.');
  if (entry.state === 'cleared') {
    throw new Problem('redo-cleared', 'You have done something else since you undid that.');
  }
  return reverse(write, { ...entry, state: 'done' }, changes);
}

async function findPermitted(write: Write, id: string): Promise<[Entry, Change[]]> {
  const entry = await findEntry(write, id);
  const changes = await loadChanges(write, entry.latestSeq);
  await assertMayReverse(write, entry, changes);
  return [entry, changes];
}

/** Lets Undo and Redo pass an entry that no longer applies. Its rows stay as they are. */
export async function skip(write: Write, id: string): Promise<HistoryEntry> {
  const entry = await findEntry(write, id);
  await write.db
    .updateTable('history')
    .set({ skipped: 1 })
    .where('entrySeq', '=', entry.seq)
    .execute();
  write.changesHistory = true;
  return toHistoryEntry(write, { ...entry, skipped: 1 });
}

async function reverse(write: Write, entry: Entry, all: Change[]): Promise<Reversal> {
  const { catalog } = write;
  const action = actionNamed(catalog, entry.action);
  const rules = action.undo ?? {};
  const isRedo = entry.state === 'done';
  write.original = { seq: entry.seq, latestSeq: entry.latestSeq, action, isRedo };

  const isSideEffect = (change: Change): boolean =>
    tableNamed(catalog, change.table).sideEffects?.include(change, action) ?? false;
  const strict = all.filter((change) => !isSideEffect(change));
  let changes = (await withCurrentRows(write, netChanges(strict), rules.conflictAdvice)).filter(
    alters,
  );
  if (isRedo) {
    await rules.checkRedo?.(write, changes, entry);
    changes = rules.adjustRedo?.(write, changes) ?? changes;
  }
  let kept = 0;
  if (rules.revert) kept = await rules.revert(write, entry, changes);
  else await revertRows(write, entry, changes);
  for (const table of allTables(catalog))
    await table.sideEffects?.revertIfPossible(
      write,
      changesTo(table.name, all).filter(isSideEffect),
    );

  const moved = summarise(catalog, write.changes, action.subject);
  const { start, resourceId } = moved.start === null ? entry : moved;
  const focus =
    start === null || rules.hasNoFocus ? null : { start: write.time.format(start), resourceId };
  return { ...toHistoryEntry(write, { ...entry, skipped: 0 }), kept, focus };
}

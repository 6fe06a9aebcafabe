import { randomUUID } from 'node:crypto';
import type { Account } from '../../contract/schemas/accounts.js';
import { batchesOf } from '../database/batches.js';
import type { Db, JournalRow } from '../database/tables.js';
import type { Action } from './actions.js';
import { alters, type Change, changesTo, type Row } from './changes.js';
import type { Write } from './write.js';

export type Summary = Pick<
  JournalRow,
  'rowCount' | 'resourceId' | 'patientId' | 'start' | 'lastStart'
>;

/** Enough to label an entry without reading its rows, of which there may be 100,000. */
export function summarise(changes: readonly Change[]): Summary {
  const appointments = changesTo('appointments', changes).flatMap(latestRow);
  const timed = [...appointments, ...changesTo('slots', changes).flatMap(latestRow)];
  const starts = timed.map((row) => row.start).sort((a, b) => a - b);
  return {
    rowCount: changes.filter(alters).length,
    resourceId: theOnly(timed.map((row) => row.resourceId)),
    patientId: theOnly(appointments.map((row) => row.patientId)),
    start: starts[0] ?? null,
    lastStart: starts.at(-1) ?? null,
  };
}

function latestRow<T>({ before, after }: { before: T | null; after: T | null }): T | [] {
  return after ?? before ?? [];
}

function theOnly(values: string[]): string | null {
  return new Set(values).size === 1 ? (values[0] ?? null) : null;
}

export async function appendEntry(
  { db, actor, now, changes, originalSeq }: Write<Account | null>,
  action: Action,
): Promise<{ id: string; seq: number } | null> {
  const summary = summarise(changes);
  if (summary.rowCount === 0 && originalSeq === null) return null;

  const accountId = actor?.id ?? null;
  const entry = await db
    .insertInto('journal')
    .values({ id: randomUUID(), at: now, accountId, action, originalSeq, ...summary })
    .returning(['id', 'seq'])
    .executeTakeFirstOrThrow();

  let position = 0;
  for (const batch of batchesOf(changes)) {
    const rows = batch.map(({ table, id, before, after }) => ({
      entrySeq: entry.seq,
      position: position++,
      tableName: table,
      rowId: id,
      before: before && JSON.stringify(before),
      after: after && JSON.stringify(after),
    }));
    await db.insertInto('journalChanges').values(rows).execute();
  }
  return entry;
}

export async function loadChanges(db: Db, entrySeq: number): Promise<Change[]> {
  const rows = await db
    .selectFrom('journalChanges')
    .select(['tableName', 'rowId', 'before', 'after'])
    .where('entrySeq', '=', entrySeq)
    .orderBy('position')
    .execute();
  const parse = (json: string | null): Row | null => (json ? (JSON.parse(json) as Row) : null);
  return rows.map((row) => ({
    table: row.tableName,
    id: row.rowId,
    before: parse(row.before),
    after: parse(row.after),
  }));
}

import { randomUUID } from 'node:crypto';
import { type Insertable, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { batchesOf } from '../platform/database/batches.js';
import { insertMany } from '../platform/database/insert-many.js';
import { precompiled } from '../platform/database/precompiled.js';
import type { Db, Tables } from '../platform/database/tables.js';
import type { Actor, Catalog, Scope } from '../platform/scope/context.js';
import { allTables, tableNamed } from './catalog.js';
import { alters, type Change, type Row, type TableName } from './changes.js';
import { declaredValues } from './columns.js';
import type { Action } from './define-actions.js';
import { patientOf, summarise } from './summary.js';
import type { JournalChangeRow, JournalRow } from './table.js';
import type { Write } from './write.js';

/** The index on `rowId` is partial: it leaves out slots. A query must include this condition to use it. */
export const isIndexedByRow = sql<SqlBool>`"tableName" <> 'slots'`;

const insertEntry = precompiled((db, entry: Insertable<JournalRow>) =>
  db.insertInto('journal').values(entry).returning(['id', 'seq']),
);

export async function appendEntry(
  { db, engine, catalog, actor, now, changes, original }: Write<Actor | null>,
  action: Action,
): Promise<{ id: string; seq: number } | null> {
  if (!changes.some(alters) && !original && !action.isAlwaysLogged) return null;

  const accountId = actor && !actor.link ? actor.id : null;
  const [entry] = await insertEntry(db, {
    id: randomUUID(),
    at: now,
    accountId,
    via: actor?.link ? 'link' : null,
    action: action.name,
    originalSeq: original?.seq ?? null,
    ...summarise(catalog, changes, action.subject),
  });
  if (!entry) throw new Error('The journal took no entry.');

  const jsonOf = (table: TableName, row: Row | null): string | null =>
    row && JSON.stringify(tableNamed(catalog, table).abridged?.(row) ?? row);
  let position = 0;
  for (const batch of batchesOf(changes)) {
    const rows = batch.map(({ table, id, before, after }) => ({
      entrySeq: entry.seq,
      position: position++,
      tableName: table,
      rowId: id,
      patientId: patientOf(catalog, { table, id, before, after }),
      before: jsonOf(table, before),
      after: jsonOf(table, after),
    }));
    await insertMany({ db, engine }, 'journalChanges', rows);
  }
  return entry;
}

export async function loadChanges(
  { db, catalog }: Pick<Scope, 'db' | 'catalog'>,
  entrySeq: number,
): Promise<Change[]> {
  const rows = await db
    .selectFrom('journalChanges')
    .select(['tableName', 'rowId', 'before', 'after'])
    .where('entrySeq', '=', entrySeq)
    .orderBy('position')
    .execute();
  return rows.map(changeReader(catalog));
}

type StoredChange = Pick<JournalChangeRow, 'tableName' | 'rowId' | 'before' | 'after'>;

/** Fills in the columns that were abridged, or added after an entry was made, so that it still matches its rows. */
export function changeReader(catalog: Catalog): (stored: StoredChange) => Change {
  const added = new Map(
    allTables(catalog).map((table) => [table.name, declaredValues(table, 'addedAs')]),
  );
  return ({ tableName: table, rowId: id, before, after }) => {
    const parse = (json: string | null): Row | null => {
      if (!json) return null;
      const row = Object.assign({}, added.get(table), JSON.parse(json) as Row);
      return tableNamed(catalog, table).upgraded?.(row) ?? row;
    };
    return { table, id, before: parse(before), after: parse(after) };
  };
}

/** The entries that changed one of these patients, or a visit, offer or waitlist entry of theirs. */
export function entriesAbout(
  db: Db,
  patientIds: string[],
): SelectQueryBuilder<Tables, 'journalChanges', { entrySeq: number }> {
  return db.selectFrom('journalChanges').select('entrySeq').where('patientId', 'in', patientIds);
}

/** Each entry, joined as `action` to the entry that it undoes or redoes, or else to itself. */
export function entriesWithAction(
  db: Db,
): SelectQueryBuilder<Tables & { action: JournalRow }, 'journal' | 'action', object> {
  return db
    .selectFrom('journal')
    .innerJoin('journal as action', (join) =>
      join.on('action.seq', '=', sql`coalesce(journal."originalSeq", journal.seq)`),
    );
}

/** The ids that show a stored answer to mention these patients: their own, and those of the entries about them. */
export async function mentionsOf(db: Db, patientIds: string[]): Promise<Set<string>> {
  const entries = await db
    .selectFrom('journal')
    .select('id')
    .where('seq', 'in', entriesAbout(db, patientIds))
    .execute();
  return new Set([...patientIds, ...entries.map(({ id }) => id)]);
}

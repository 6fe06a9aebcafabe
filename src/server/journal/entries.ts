import { randomUUID } from 'node:crypto';
import { type Insertable, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { batchesOf } from '../platform/database/batches.js';
import { insertMany } from '../platform/database/insert-many.js';
import { precompiled } from '../platform/database/precompiled.js';
import {
  type Db,
  type JournalChangeRow,
  type JournalRow,
  NO_CARE,
  type Tables,
} from '../platform/database/tables.js';
import type { Actor } from '../platform/scope/context.js';
import { type Action, isAlwaysLogged, subjectOf } from './actions.js';
import { alters, type Change, type Row, type TableName } from './changes.js';
import { patientOf, summarise } from './summary.js';
import type { Write } from './write.js';

/** Lets a search by `rowId` use the index that leaves slots out. */
export const isNotAboutSlot = sql<SqlBool>`"tableName" <> 'slots'`;

/** What migrations filled in. Older entries lack these columns, and must still match their rows. */
const LATER_COLUMNS: { [T in TableName]?: Partial<Row<T>> } = {
  patients: {
    language: null,
    smsConsent: 0,
    erasureAskedAt: null,
    erased: 0,
    smsStoppedAt: null,
    landline: 0,
  },
  apiKeys: { madeBy: null, kept: 0 },
  offers: { leftBy: null },
  appointments: { attending: 0, ...NO_CARE },
  visitTypes: { checklist: '[]', followUp: null, homeVisit: 0 },
};

const insertEntry = precompiled((db, entry: Insertable<JournalRow>) =>
  db.insertInto('journal').values(entry).returning(['id', 'seq']),
);

export async function appendEntry(
  { db, engine, actor, now, changes, original }: Write<Actor | null>,
  action: Action,
): Promise<{ id: string; seq: number } | null> {
  if (!changes.some(alters) && !original && !isAlwaysLogged(action)) return null;

  const accountId = actor && !actor.link ? actor.id : null;
  const [entry] = await insertEntry(db, {
    id: randomUUID(),
    at: now,
    accountId,
    via: actor?.link ? 'link' : null,
    action,
    originalSeq: original?.seq ?? null,
    ...summarise(changes, subjectOf(action)),
  });
  if (!entry) throw new Error('The journal took no entry.');

  let position = 0;
  for (const batch of batchesOf(changes)) {
    const rows = batch.map(({ table, id, before, after }) => ({
      entrySeq: entry.seq,
      position: position++,
      tableName: table,
      rowId: id,
      patientId: patientOf({ table, id, before, after }),
      before: before && JSON.stringify(before),
      after: after && JSON.stringify(after),
    }));
    await insertMany({ db, engine }, 'journalChanges', rows);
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
  return rows.map(toChange);
}

export function toChange(
  row: Pick<JournalChangeRow, 'tableName' | 'rowId' | 'before' | 'after'>,
): Change {
  const parse = (json: string | null): Row | null =>
    json ? { ...LATER_COLUMNS[row.tableName], ...(JSON.parse(json) as Row) } : null;
  return {
    table: row.tableName,
    id: row.rowId,
    before: parse(row.before),
    after: parse(row.after),
  };
}

/** The entries that changed one of these patients, or a visit, offer or waitlist entry of theirs. */
export function entriesAbout(
  db: Db,
  patientIds: string[],
): SelectQueryBuilder<Tables, 'journalChanges', { entrySeq: number }> {
  return db.selectFrom('journalChanges').select('entrySeq').where('patientId', 'in', patientIds);
}

/** Each entry, with the one whose action it is as `action`: itself, or what it undoes or redoes. */
export function entriesWithAction(
  db: Db,
): SelectQueryBuilder<Tables & { action: JournalRow }, 'journal' | 'action', object> {
  return db
    .selectFrom('journal')
    .innerJoin('journal as action', (join) =>
      join.on('action.seq', '=', sql`coalesce(journal."originalSeq", journal.seq)`),
    );
}

/** Copies every row between the two kinds of database, whose tables and columns are the same. */
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect.js';
import { insertMany } from '../../platform/database/insert-many.js';
import type { Db, Tables } from '../../platform/database/tables.js';

type AnyRows = Tables[keyof Tables][];

const PAGE = sql.lit(1_000);

/** SQLite's search index fills itself. Slots come first, since they say which appointments may share a time. */
async function tablesOf(db: Db): Promise<(keyof Tables)[]> {
  return (await db.introspection.getTables())
    .map(({ name }) => name as keyof Tables)
    .filter((name) => !name.startsWith('patientSearch'))
    .sort((a, b) => Number(b === 'slots') - Number(a === 'slots'));
}

/** Triggers make the claims anew, as the rows that they stand for arrive. */
function isCopied(table: keyof Tables): boolean {
  return table !== 'claims';
}

export async function copyFromPostgres(from: Db, to: Db): Promise<void> {
  const tables = await tablesOf(to);
  await from
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute((snapshot) =>
      to.transaction().execute(async (db) => {
        await sql`pragma defer_foreign_keys = on`.execute(db);
        for (const table of tables.filter(isCopied)) {
          await sql`declare page cursor for select * from ${sql.table(table)}`.execute(snapshot);
          for (
            let rows: AnyRows;
            (rows = (await sql<AnyRows[number]>`fetch ${PAGE} from page`.execute(snapshot)).rows)
              .length > 0;
          ) {
            await insertMany({ db, engine: 'sqlite' }, table, rows);
          }
          await sql`close page`.execute(snapshot);
        }
      }),
    );
}

/** Replaces what is there, all or nothing. */
export async function copyToPostgres(from: Db, to: Database): Promise<void> {
  const tables = await tablesOf(from);
  await to.db.transaction().execute(async (db) => {
    // Rows refer to later ones of their own table, so no order of inserts would satisfy the keys.
    const { rows: keys } = await sql<Record<'owner' | 'name' | 'definition', string>>`
      select conrelid::regclass as owner, conname as name, pg_get_constraintdef(oid) as definition from pg_constraint
      where contype = 'f' and conrelid in (${sql.join(tables.map((table) => sql`cast(${`"${table}"`} as regclass)`))})`.execute(
      db,
    );
    for (const { owner, name } of keys)
      await sql`alter table ${sql.raw(owner)} drop constraint ${sql.id(name)}`.execute(db);
    await sql`truncate ${sql.join(tables.map((table) => sql.table(table)))}`.execute(db);

    for (const table of tables.filter(isCopied)) {
      for (let after = -1; ;) {
        const { rows } = await sql<{
          _row: number;
        }>`select rowid as "_row", * from ${sql.table(table)} where rowid > ${after} order by rowid limit ${PAGE}`.execute(
          from,
        );
        if (rows.length === 0) break;
        const plain = rows.map(({ _row, ...row }) => ((after = _row), row));
        await insertMany({ ...to, db }, table, plain as AnyRows);
      }
    }

    for (const { owner, name, definition } of keys)
      await sql`alter table ${sql.raw(owner)} add constraint ${sql.id(name)} ${sql.raw(definition)}`.execute(
        db,
      );
    await sql`select setval(pg_get_serial_sequence('journal', 'seq'), max(seq)) from journal`.execute(
      db,
    );
    await sql`analyze ${sql.join(tables.map((table) => sql.table(table)))}`.execute(db);
  });
}

import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { sqliteFile } from '../platform/database/connect.js';
import type { TestClinic } from './test-clinic.js';

/** Gives the function that puts the database and the clock back as they are now. */
export async function savePoint(clinic: TestClinic) {
  const { now, context } = clinic;
  await context.accessLog.flush();
  const putRowsBack = await (context.engine === 'sqlite' ? saveSqlite : savePostgres)(clinic);
  return async () => {
    await context.accessLog.flush();
    await putRowsBack();
    clinic.now = now;
  };
}

async function saveSqlite({ storage }: TestClinic) {
  const file = sqliteFile(storage.env.DATA_DIR);
  const copy = async (from, to) => {
    const source = new Sqlite(from);
    await source.backup(to).finally(() => source.close());
  };
  await copy(file, `${file}.saved`);
  return () => copy(`${file}.saved`, file);
}

async function savePostgres({ db }: TestClinic) {
  const names = (await db.introspection.getTables()).map(({ name }) => `"${name}"`);
  const run = (statements) => sql.raw(statements.join(';')).execute(db);
  await run([
    'create schema saved',
    ...names.map((name) => `create table saved.${name} as table ${name}`),
  ]);
  // As a replica it checks no foreign keys, so the order of the tables does not matter.
  return () =>
    run([
      'set local session_replication_role = replica',
      ...names.map((name) => `delete from ${name}; insert into ${name} table saved.${name}`),
    ]);
}

/** Opens the database, and keeps a demo and a real clinic from ever opening each other's. */
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { backupPath, backUpSqlite } from '../../app/backups/files.js';
import { StartupError } from '../problems/problem.js';
import { connect, type Database, type DatabaseLocation, sqliteFile } from './connect.js';
import { appliedMigrations, migrate, pendingMigrations } from './migrate.js';
import { DAMAGED } from './outages.js';
import type { Db } from './tables.js';

export type Mode = 'demo' | 'clinic';

type Key = 'mode' | 'secret' | 'sample-until' | 'setup-token';

export async function readInstallation(db: Db, key: Key): Promise<string | undefined> {
  const row = await db
    .selectFrom('installation')
    .select('value')
    .where('key', '=', key)
    .executeTakeFirst();
  return row?.value;
}

export async function writeInstallation(db: Db, key: Key, value: string): Promise<void> {
  await db
    .insertInto('installation')
    .values({ key, value })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ value }))
    .execute();
}

export async function openDatabase(location: DatabaseLocation, mode: Mode): Promise<Database> {
  let database: Database | undefined;
  try {
    mkdirSync(location.dataDir, { recursive: true, mode: 0o700 });
    database = connect(location);
    await assertOurs(database.db, mode);
    const [next] = await pendingMigrations(database.db);
    if (next && database.engine === 'sqlite' && (await appliedMigrations(database.db)).length > 0) {
      await backUpSqlite(location.dataDir, await backupPath(location.dataDir, `before-${next}`));
    }
    await migrate(database);
    await install(database.db, mode);
    return database;
  } catch (error) {
    await database?.db.destroy();
    throw unusable(location, error);
  }
}

export function unusable(location: DatabaseLocation, error: unknown): StartupError {
  if (error instanceof StartupError) return error;
  const { message, code, path } = error as NodeJS.ErrnoException;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code ?? '')) return new StartupError(DAMAGED);
  const setting = location.databaseUrl && !path ? 'DATABASE_URL' : 'DATA_DIR';
  return new StartupError(`${setting} cannot be opened: ${message || code}`);
}

/** For a command that serves nothing, and so may work on a demo as well as on a clinic. */
export async function modeOf(location: DatabaseLocation): Promise<Mode> {
  if (!location.databaseUrl && !existsSync(sqliteFile(location.dataDir)))
    throw new StartupError(`DATA_DIR ${location.dataDir} holds no clinic.`);
  let db: Db;
  try {
    db = connect(location).db;
  } catch (error) {
    throw unusable(location, error);
  }
  // Whatever is wrong with the database, opening it properly will say so.
  const mode = await readInstallation(db, 'mode').catch(() => undefined);
  await db.destroy();
  return mode === 'demo' ? mode : 'clinic';
}

async function assertOurs(db: Db, mode: Mode): Promise<void> {
  const tables = (await db.introspection.getTables()).map((table) => table.name);
  const installed = tables.includes('installation');
  const found = installed ? await readInstallation(db, 'mode') : undefined;
  if (mode === 'clinic' && found === 'demo') {
    throw new StartupError(
      'This is a demo database. Give the clinic its own DATA_DIR or DATABASE_URL.',
    );
  }
  if (mode === 'demo' && (found === 'clinic' || (!installed && tables.length > 0))) {
    throw new StartupError(
      'The demo did not create this database. Give it its own DATA_DIR or DATABASE_URL.',
    );
  }
}

async function install(db: Db, mode: Mode): Promise<void> {
  await db.transaction().execute(async (tx) => {
    await tx
      .insertInto('installation')
      .values([
        { key: 'mode', value: mode },
        { key: 'secret', value: randomBytes(32).toString('base64url') },
      ])
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    // The machine's zone is only a first guess. From here on it is a setting of the clinic.
    const timeZone =
      (Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined) ?? 'UTC';
    await tx
      .insertInto('clinic')
      .values({ id: 'clinic', version: 1, settings: JSON.stringify({ timeZone }) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}

/** What a database says about itself, such as whether it is the demo's. */
import { existsSync } from 'node:fs';
import { StartupError } from '../problems/problem.js';
import type { Mode } from '../settings/settings.js';
import { connect, type DatabaseLocation, sqliteFile } from './connect.js';
import { DAMAGED } from './outages.js';
import type { Db } from './tables.js';

type Key = 'mode' | 'released-until' | 'secret' | 'sample-until' | 'setup-token';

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

import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { mkdir, rename, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import {
  connect,
  connectFile,
  type DatabaseLocation,
  sqliteFile,
} from '../../platform/database/connect.js';
import { modeOf, readInstallation, unusable } from '../../platform/database/installation.js';
import {
  appliedMigrations,
  migrate,
  pendingMigrations,
} from '../../platform/database/migrations/migrate.js';
import { LISTENER_NAME } from '../../platform/live/relay.js';
import { StartupError } from '../../platform/problems/problem.js';
import { faultsIn, FILE_DAMAGE } from '../integrity/check.js';
import { backUp } from './backup.js';
import { copyToPostgres } from './copy.js';
import { backupPath, copySqlite, removeDatabaseFile } from './files.js';

export interface RestoreFlags {
  force?: boolean;
  acceptFaults?: boolean;
}

const AS_OF_THEN =
  'Restored. Everyone has to sign in again. Passwords, keys, deactivations and erasures are as they were at the backup.';
const IN_USE = 'A server is using the database. Stop it first.';

/** Works on a copy of the backup, and touches the database only once that has passed every check. */
export async function restore(
  location: DatabaseLocation,
  file: string,
  { force, acceptFaults }: RestoreFlags = {},
): Promise<string> {
  const copy = join(location.dataDir, `restore-${randomUUID()}.part`);
  try {
    await mkdir(location.dataDir, { recursive: true, mode: 0o700 });
    const { uid } = await stat(location.dataDir);
    if (process.getuid?.() === 0 && uid !== 0)
      throw new StartupError(
        'Run this as the owner of DATA_DIR, or the server could not read the result.',
      );
    await writeFile(copy, '', { mode: 0o600 });
    const mode = await prepare(file, copy, { acceptFaults });

    const isOccupied = await (location.databaseUrl
      ? hasPostgresTables(location)
      : hasSqliteFile(location));
    if (isOccupied && !force)
      throw new StartupError('There is a database already. Add --force to replace it.');
    if (isOccupied && mode === 'demo' && (await modeOf(location)) !== 'demo')
      throw new StartupError(`${file} is a backup of the demo, and this is a clinic.`);
    const spare = isOccupied
      ? await backupPath(
          location.dataDir,
          `before-restore-${new Date().toISOString().replace(/\D/g, '')}`,
        )
      : null;
    await (location.databaseUrl ? intoPostgres : intoSqlite)(location, copy, spare);
    return spare ? `${AS_OF_THEN}\nWhat was there is now in ${spare}` : AS_OF_THEN;
  } catch (error) {
    throw unusable(location, error);
  } finally {
    await removeDatabaseFile(copy);
  }
}

/** Copies, migrates and checks the backup. Returns its mode: demo or clinic. */
async function prepare(
  file: string,
  copy: string,
  { acceptFaults }: RestoreFlags,
): Promise<string | undefined> {
  const refusal = (reason: string): StartupError =>
    new StartupError(`${file} cannot be restored. ${reason}`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw refusal('There is no such file.');
  try {
    await copySqlite(file, copy);
    const database = connectFile(copy);
    try {
      if ((await appliedMigrations(database.db)).length === 0)
        throw new Error('It is no backup of Daybook.');
      await migrate(database);
      const faults = await faultsIn(database);
      if (faults.some((fault) => fault.startsWith(FILE_DAMAGE))) throw new Error(faults.join('\n'));
      if (faults.length > 0 && !acceptFaults)
        throw new Error(`${faults.join('\n')}\nAdd --accept-faults to restore it as it is.`);
      // A session or password link that was revoked after the backup must not work again.
      for (const table of ['sessions', 'passwordLinks'] as const)
        await database.db.deleteFrom(table).execute();
      return await readInstallation(database.db, 'mode');
    } finally {
      await database.db.destroy();
    }
  } catch (error) {
    throw refusal((error as Error).message);
  }
}

/** Throws if a server has the file open: each connection holds a shared lock, so the exclusive lock fails. */
function hasSqliteFile({ dataDir }: DatabaseLocation): Promise<boolean> {
  if (!existsSync(sqliteFile(dataDir))) return Promise.resolve(false);
  const file = new Sqlite(sqliteFile(dataDir), { timeout: 0 });
  try {
    file.exec('pragma locking_mode = exclusive; begin exclusive; commit');
  } catch (error) {
    // Any other failure means damage, which is a reason to restore.
    if ((error as NodeJS.ErrnoException).code?.startsWith('SQLITE_BUSY'))
      throw new StartupError(IN_USE);
  } finally {
    file.close();
  }
  return Promise.resolve(true);
}

async function hasPostgresTables(location: DatabaseLocation): Promise<boolean> {
  const { db } = connect(location);
  try {
    const { rows } =
      await sql`select 1 from pg_stat_activity where datname = current_database() and application_name = ${LISTENER_NAME}`.execute(
        db,
      );
    if (rows.length > 0) throw new StartupError(IN_USE);
    await pendingMigrations(db).catch((error: unknown) => {
      throw error instanceof StartupError
        ? new StartupError(
            'A newer release has migrated this database. Restore into a new, empty one.',
          )
        : error;
    });
    return (await appliedMigrations(db)).length > 0;
  } finally {
    await db.destroy();
  }
}

async function intoSqlite(
  { dataDir }: DatabaseLocation,
  copy: string,
  spare: string | null,
): Promise<void> {
  const live = sqliteFile(dataDir);
  for (const suffix of ['', '-wal']) {
    if (!spare || !existsSync(live + suffix)) continue;
    await rename(live + suffix, spare + suffix);
    // Spare copies are deleted by age, which should count from this restore.
    await utimes(spare + suffix, new Date(), new Date());
  }
  await removeDatabaseFile(live);
  await rename(copy, live);
}

async function intoPostgres(
  location: DatabaseLocation,
  copy: string,
  spare: string | null,
): Promise<void> {
  if (spare) await backUp(location, spare);
  const [source, target] = [connectFile(copy), connect(location)];
  try {
    await migrate(target);
    await copyToPostgres(source.db, target);
  } finally {
    await Promise.all([source.db.destroy(), target.db.destroy()]);
  }
}

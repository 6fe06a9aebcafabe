import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  connect,
  connectFile,
  type DatabaseLocation,
  sqliteFile,
} from '../../platform/database/connect.js';
import { modeOf, unusable } from '../../platform/database/installation.js';
import {
  appliedMigrations,
  migrate,
  pendingMigrations,
} from '../../platform/database/migrations/migrate.js';
import { StartupError } from '../../platform/problems/problem.js';
import { copyFromPostgres } from './copy.js';
import { backUpSqlite, writeWhole } from './files.js';

/** It migrates nothing, so it is safe to run before an upgrade. */
export async function backUp(
  location: DatabaseLocation,
  file: string,
  { force }: { force?: boolean } = {},
): Promise<void> {
  await modeOf(location);
  try {
    const target = join(realpathSync(dirname(file)), basename(file));
    if (
      !location.databaseUrl &&
      target.replace(/-(wal|shm)$/, '') === sqliteFile(realpathSync(location.dataDir))
    ) {
      throw new StartupError('That is the database itself. Name another file.');
    }
    if (!force && statSync(file, { throwIfNoEntry: false })?.size)
      throw new StartupError(`${file} exists. Add --force to replace it.`);
    await (location.databaseUrl
      ? writeWhole(file, (part) => backUpPostgres(location, part))
      : backUpSqlite(location.dataDir, file));
  } catch (error) {
    const { path, code = '' } = error as NodeJS.ErrnoException;
    throw path
      ? new StartupError(`${file} cannot be written (${code}).`)
      : unusable(location, error);
  }
}

async function backUpPostgres(location: DatabaseLocation, file: string): Promise<void> {
  const [source, copy] = [connect(location), connectFile(file)];
  try {
    await pendingMigrations(source.db);
    const latest = (await appliedMigrations(source.db)).at(-1);
    if (!latest) throw new StartupError('DATABASE_URL holds no clinic.');
    await migrate(copy, latest);
    await copyFromPostgres(source.db, copy.db);
  } finally {
    await Promise.all([source.db.destroy(), copy.db.destroy()]);
  }
}

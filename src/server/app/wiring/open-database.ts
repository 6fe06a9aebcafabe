/** Opens the database, and keeps a demo and a real clinic from ever opening each other's. */
import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { FIRST_SITE } from '../../../contract/sites.js';
import { BLANK_SITE } from '../../directory/sites/table.js';
import { connect, type Database, type DatabaseLocation } from '../../platform/database/connect.js';
import { readInstallation, unusable } from '../../platform/database/installation.js';
import {
  appliedMigrations,
  migrate,
  pendingMigrations,
} from '../../platform/database/migrations/migrate.js';
import type { Db } from '../../platform/database/tables.js';
import { StartupError } from '../../platform/problems/problem.js';
import type { Mode } from '../../platform/settings/settings.js';
import { backupPath, backUpSqlite } from '../backups/files.js';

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
    await tx
      .insertInto('sites')
      .values({ id: FIRST_SITE, version: 1, ...BLANK_SITE })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}

import { rm } from 'node:fs/promises';
import { sql } from 'kysely';
import { sqliteFile } from '../../platform/database/connect.js';
import { mailFolder } from '../../platform/outbox/mail-transports.js';
import type { Settings } from '../../platform/settings/settings.js';
import { openDatabase } from '../wiring/open-database.js';

/** Opening the database first proves that it is the demo's own. */
export async function resetDemo(settings: Settings): Promise<void> {
  const { db, engine } = await openDatabase(settings, 'demo');
  if (engine === 'postgres') {
    const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
    await sql`drop table ${sql.join(tables.map(({ name }) => sql.table(name)))} cascade`.execute(
      db,
    );
  }
  await db.destroy();
  if (engine === 'sqlite') await rm(sqliteFile(settings.dataDir));
  await rm(mailFolder(settings.dataDir), { recursive: true, force: true });
}

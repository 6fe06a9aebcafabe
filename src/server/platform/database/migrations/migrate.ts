import { DEFAULT_MIGRATION_TABLE, type Kysely, Migrator, sql } from 'kysely';
import { StartupError } from '../../problems/problem.js';
import type { Database, Engine } from '../connect.js';
import type { Db } from '../tables.js';
import { firstSchema } from './0001-first-schema.js';
import { messagesAndWaitlist } from './0002-messages-and-waitlist.js';
import { linkedCare } from './0003-linked-care.js';
import { privacyAndIntegration } from './0004-privacy-and-integration.js';
import { signInSecurity } from './0005-sign-in-security.js';
import { coveringIndexes } from './0006-covering-indexes.js';
import { accessAndReceipts } from './0007-access-and-receipts.js';
import { claims } from './0008-claims.js';
import { sitesAndRota } from './0009-sites-and-rota.js';
import { patientRecords } from './0010-patient-records.js';
import { cancellingAndProposals } from './0011-cancelling-and-proposals.js';
import { callIn } from './0012-call-in.js';

/** In order. A released migration is never edited: add another. */
const MIGRATIONS: Record<string, (db: Kysely<unknown>, engine: Engine) => Promise<void>> = {
  '0001-first-schema': firstSchema,
  '0002-messages-and-waitlist': messagesAndWaitlist,
  '0003-linked-care': linkedCare,
  '0004-privacy-and-integration': privacyAndIntegration,
  '0005-sign-in-security': signInSecurity,
  '0006-covering-indexes': coveringIndexes,
  '0007-access-and-receipts': accessAndReceipts,
  '0008-claims': claims,
  '0009-sites-and-rota': sitesAndRota,
  '0010-patient-records': patientRecords,
  '0011-cancelling-and-proposals': cancellingAndProposals,
  '0012-call-in': callIn,
};

export async function appliedMigrations(db: Db): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return [];
  const { rows } = await sql<{
    name: string;
  }>`select name from ${sql.table(DEFAULT_MIGRATION_TABLE)} order by name`.execute(db);
  return rows.map(({ name }) => name);
}

/** Refuses a database that a newer release has changed. */
export async function pendingMigrations(db: Db): Promise<string[]> {
  const applied = await appliedMigrations(db);
  if (applied.some((name) => !(name in MIGRATIONS))) {
    throw new StartupError(
      'The database is from a newer release of Daybook. Upgrade, or restore an older backup.',
    );
  }
  return Object.keys(MIGRATIONS).filter((name) => !applied.includes(name));
}

/** To the latest migration, unless one is named. On PostgreSQL, Kysely lets one server migrate at a time. */
export async function migrate({ db, engine }: Database, until?: string): Promise<void> {
  await pendingMigrations(db);
  const migrations = Object.fromEntries(
    Object.entries(MIGRATIONS).map(([name, up]) => [
      name,
      { up: (tx: Kysely<unknown>) => up(tx, engine) },
    ]),
  );
  const provider = { getMigrations: () => Promise.resolve(migrations) };
  const migrator = new Migrator({ db, provider });
  const { error } = await (until ? migrator.migrateTo(until) : migrator.migrateToLatest());
  if (error) throw error as Error;
}

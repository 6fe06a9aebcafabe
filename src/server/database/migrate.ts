import { type Kysely, Migrator } from 'kysely';
import type { Database, Engine } from './connect.js';
import { firstSchema } from './migrations/0001-first-schema.js';
import { messagesAndWaitlist } from './migrations/0002-messages-and-waitlist.js';
import { linkedCare } from './migrations/0003-linked-care.js';
import { privacyAndIntegration } from './migrations/0004-privacy-and-integration.js';

/** In order. A released migration is never edited: add another. */
const MIGRATIONS: Record<string, (db: Kysely<unknown>, engine: Engine) => Promise<void>> = {
  '0001-first-schema': firstSchema,
  '0002-messages-and-waitlist': messagesAndWaitlist,
  '0003-linked-care': linkedCare,
  '0004-privacy-and-integration': privacyAndIntegration,
};

/** To the latest migration, unless one is named. */
export async function migrate({ db, engine }: Database, until?: string): Promise<void> {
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

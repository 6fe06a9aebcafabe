import { type Kysely, Migrator } from 'kysely';
import type { Database, Engine } from './connect.js';
import { firstSchema } from './migrations/0001-first-schema.js';

/** In order. A released migration is never edited: add another. */
const MIGRATIONS: Record<string, (db: Kysely<unknown>, engine: Engine) => Promise<void>> = {
  '0001-first-schema': firstSchema,
};

export async function migrate({ db, engine }: Database): Promise<void> {
  const migrations = Object.fromEntries(
    Object.entries(MIGRATIONS).map(([name, up]) => [
      name,
      { up: (tx: Kysely<unknown>) => up(tx, engine) },
    ]),
  );
  const provider = { getMigrations: () => Promise.resolve(migrations) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error as Error;
}

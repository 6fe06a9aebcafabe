import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { connect, type Engine } from '../platform/database/connect.js';
import { migrate } from '../platform/database/migrations/migrate.js';
import { readSettings } from '../platform/settings/settings.js';

const POSTGRES_URL = process.env['TEST_POSTGRES_URL'];

export const ENGINES: Engine[] = POSTGRES_URL ? ['sqlite', 'postgres'] : ['sqlite'];

/** Runs the specs once for each database that this machine has. */
export function describeOnEachDatabase(subject: string, specs: (engine: Engine) => void) {
  describe(`${subject}, on SQLite`, () => specs('sqlite'));
  if (POSTGRES_URL) describe(`${subject}, on PostgreSQL`, () => specs('postgres'));
}

async function administer(statement: string) {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

let template: Promise<string> | undefined;

/** Copying a migrated database is several times quicker than migrating one. */
export async function migratedStorage(engine: Engine) {
  if (engine === 'sqlite') return emptyStorage(engine);
  template ??= emptyStorage(engine).then(async ({ env }) => {
    const database = connect(readSettings(env, ''));
    await migrate(database);
    await database.db.destroy();
    await rm(env['DATA_DIR'], { recursive: true });
    return new URL(env['DATABASE_URL']).pathname.slice(1);
  });
  return emptyStorage(engine, await template);
}

/** An empty data folder and database, as the settings that name them. */
export async function emptyStorage(engine: Engine, from = 'template1') {
  const env: Record<string, string> = { DATA_DIR: await mkdtemp(join(tmpdir(), 'daybook-')) };
  const name = `spec_${randomBytes(8).toString('hex')}`;
  if (engine === 'postgres') {
    await administer(`create database ${name} template ${from}`);
    env['DATABASE_URL'] = new URL(name, POSTGRES_URL).href;
  }
  const remove = async () => {
    if (engine === 'postgres') await administer(`drop database ${name} with (force)`);
    await rm(env['DATA_DIR'], { recursive: true });
  };
  return { env, remove };
}

export function describeOnPostgres(subject: string, specs: () => void) {
  if (POSTGRES_URL) describe(`${subject}, on PostgreSQL`, specs);
}

import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import type { Engine } from '../database/connect.js';

const POSTGRES_URL = process.env['TEST_POSTGRES_URL'];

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

/** An empty data folder and database, as the settings that name them. */
export async function emptyStorage(engine: Engine) {
  const env: Record<string, string> = { DATA_DIR: await mkdtemp(join(tmpdir(), 'daybook-')) };
  const name = `spec_${randomBytes(8).toString('hex')}`;
  if (engine === 'postgres') {
    await administer(`create database ${name}`);
    env['DATABASE_URL'] = new URL(name, POSTGRES_URL).href;
  }
  const remove = async () => {
    if (engine === 'postgres') await administer(`drop database ${name} with (force)`);
    await rm(env['DATA_DIR'], { recursive: true });
  };
  return { env, remove };
}

import { type SelectQueryBuilder, sql } from 'kysely';
import type { Database, Engine } from './connect.js';
import type { Db } from './tables.js';

const OPTIMISTIC_ATTEMPTS = 3;

/** Serialization failure, deadlock, lock time-out, and a unique or exclusion key lost to a rival. */
const LOST_A_RACE = new Set(['40001', '40P01', '55P03', '23505', '23P01']);

/**
 * Runs `work` as if no other write were running, so that it can check and then change without locks
 * of its own. SQLite has one writer anyway. PostgreSQL runs writes side by side and aborts the loser
 * of a race, which then starts again: `work` must have no effect outside its transaction.
 */
export async function serially<T>(
  { db, engine }: Database,
  work: (tx: Db) => Promise<T>,
): Promise<T> {
  if (engine === 'sqlite') return db.transaction().execute(work);

  const attempt = (preamble: string): Promise<T> =>
    db
      .transaction()
      .setIsolationLevel('serializable')
      .execute(async (tx) => {
        await sql.raw(preamble).execute(tx);
        return work(tx);
      });

  for (let count = 0; count < OPTIMISTIC_ATTEMPTS; count++) {
    try {
      // Rivals for an exclusion constraint can deadlock. The time-out parts them sooner.
      return await attempt(`lock journal in row exclusive mode; set local lock_timeout = '200ms'`);
    } catch (error) {
      if (!LOST_A_RACE.has((error as { code?: string }).code ?? '')) throw error;
    }
  }
  // The last attempt waits for every other write and runs alone, so that it cannot lose.
  return attempt('lock journal in exclusive mode');
}

/** Locks the rows that a worker is about to take, and passes over those that another server has. */
export function unlessTaken<DB, Table extends keyof DB, Row>(
  engine: Engine,
  jobs: SelectQueryBuilder<DB, Table, Row>,
): SelectQueryBuilder<DB, Table, Row> {
  return engine === 'postgres' ? jobs.forUpdate().skipLocked() : jobs;
}

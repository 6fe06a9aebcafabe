/**
 * Runs a write as if no other were running, so that it can check and then change without locks of its own.
 *
 * SQLite has one writer anyway. On PostgreSQL each write begins by taking the clinic's advisory lock. Most take
 * it alone. One that can name what it is about, such as a calendar and a patient, shares the clinic's lock and
 * takes one for each of those keys, so it runs beside writes about other things. All locks are taken in one
 * statement and in one order, so no two writes can deadlock.
 */
import { setTimeout } from 'node:timers/promises';
import { type RawBuilder, type SelectQueryBuilder, sql } from 'kysely';
import type { Database, Engine } from './connect.js';
import { inPipeline, sendAhead } from './pipeline.js';
import type { Db } from './tables.js';

export interface LockKeys {
  /** Its one column holds the keys to lock. */
  query: RawBuilder<unknown>;
  /** For a write that adds rows and relies on none. It holds up no write but those that want its keys. */
  skipsClinic?: boolean | undefined;
}

/** The keys that a write holds, or null if it runs alone. */
export type HeldKeys = ReadonlySet<string> | null;

/** Thrown by a write that finds it has to change something for which it holds no key. It starts again, alone. */
export class MustRunAlone extends Error {}

/** Our two ranges of advisory locks. */
const [CLINIC_LOCK, KEY_LOCKS] = [sql.lit(7_401), sql.lit(7_402)];
const LOCK_TIMED_OUT = '55P03';
const DEADLOCK = '40P01';
/**
 * A write waits this long for its locks, then frees its connection and tries again, so that writes queued behind an
 * import neither use up the pool nor block others.
 */
const WAIT_MILLIS = 500;
const PATIENCE_MILLIS = 60_000;

/** The second setting frees the locks of a server that has vanished in the middle of a write. */
const TIME_LIMITS = sql`(select set_config('lock_timeout', ${sql.lit(String(WAIT_MILLIS))}, true) as waiting,
  set_config('idle_in_transaction_session_timeout', ${sql.lit(String(PATIENCE_MILLIS))}, true) as idling) as limits`;

export function lockKey(key: string): LockKeys {
  return { query: sql`select cast(${key} as text)` };
}

/**
 * `work` may run more than once, so it must have no effect outside its transaction. It starts before the locks are
 * held, which saves a round trip: PostgreSQL runs its first statement only once they are.
 */
export async function serially<T>(
  { db, engine }: Database,
  work: (tx: Db, heldKeys: () => Promise<HeldKeys>) => Promise<T>,
  keys?: LockKeys,
): Promise<T> {
  if (engine === 'sqlite')
    return db.transaction().execute((tx) => work(tx, () => Promise.resolve(null)));

  for (const began = performance.now(); ;) {
    try {
      return await inPipeline(db, async (tx) => {
        const { answer } = await sendAhead(tx, lockStatement(keys).compile(tx));
        return work(tx, async () =>
          keys ? new Set((await answer).rows.flatMap(({ key }) => key ?? [])) : null,
        );
      });
    } catch (error) {
      const { code } = error as { code?: string };
      if (error instanceof MustRunAlone) keys = undefined;
      else if (
        (code === LOCK_TIMED_OUT || code === DEADLOCK) &&
        performance.now() - began < PATIENCE_MILLIS
      )
        await setTimeout(WAIT_MILLIS / 2);
      else throw error;
    }
  }
}

function lockStatement(keys: LockKeys | undefined): RawBuilder<{ key: string | null }> {
  if (!keys)
    return sql`select null as key, pg_advisory_xact_lock(${CLINIC_LOCK}, 0) from ${TIME_LIMITS}`;
  // PostgreSQL calls the lock functions after sorting, so locks are taken in order. Null is the clinic's, and is first.
  return sql`select key, case when key is null
      then pg_advisory_xact_lock_shared(${CLINIC_LOCK}, 0) else pg_advisory_xact_lock(${KEY_LOCKS}, hashtext(key)) end
    from ${TIME_LIMITS}, (select cast(null as text) where ${sql.lit(!keys.skipsClinic)} union (${keys.query})) as keys (key) order by hashtext(key) nulls first`;
}

/** Locks the rows that a worker is about to take, and passes over those that another server has. */
export function unlessTaken<DB, Table extends keyof DB, Row>(
  engine: Engine,
  jobs: SelectQueryBuilder<DB, Table, Row>,
): SelectQueryBuilder<DB, Table, Row> {
  return engine === 'postgres' ? jobs.forUpdate().skipLocked() : jobs;
}

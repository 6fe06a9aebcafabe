/** PostgreSQL takes longer to plan most of our statements than to run them, so the frequent ones are planned once. */
import type { CompiledQuery, PostgresPool, PostgresPoolClient } from 'kysely';
import type pg from 'pg';
import type { Db } from './tables.js';

const names = new Map<string, string>();

/** Only for a statement whose text comes in few forms, since each connection keeps them all. */
export async function runPrepared<Row>(db: Db, query: CompiledQuery<Row>): Promise<Row[]> {
  if (!names.has(query.sql)) names.set(query.sql, `daybook_${names.size}`);
  return (await db.executeQuery<Row>(query)).rows;
}

/** Kysely names no statement, so it gets a pool whose clients do. */
export function withPreparedStatements(pool: pg.Pool): PostgresPool {
  // Kysely knows a connection again by its identity.
  const wrappers = new WeakMap<pg.PoolClient, PostgresPoolClient>();
  return {
    async connect() {
      const client = await pool.connect();
      const wrapper = wrappers.get(client) ?? {
        // We use no cursors, which are the other form of `query`.
        query: ((text: string, values: unknown[]) =>
          client.query({
            name: names.get(text),
            text,
            values,
          })) as unknown as PostgresPoolClient['query'],
        release: () => client.release(),
      };
      wrappers.set(client, wrapper);
      return wrapper;
    },
    end: () => pool.end(),
  };
}

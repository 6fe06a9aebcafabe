import { join } from 'node:path';
import {
  CompiledQuery,
  type Dialect,
  Kysely,
  type LimitNode,
  PostgresDialect,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import pg from 'pg';
import { pipelining, socketOf } from './pipeline.js';
import { SqliteDriver } from './sqlite-driver.js';
import type { Db } from './tables.js';

export type Engine = 'sqlite' | 'postgres';

export interface Database {
  db: Db;
  engine: Engine;
  /** From now on, gives up on a statement of which PostgreSQL says nothing for this long. */
  limitSilence?(millis: number): void;
}

export interface DatabaseLocation {
  dataDir: string;
  databaseUrl?: string | undefined;
}

export function sqliteFile(dataDir: string): string {
  return join(dataDir, 'daybook.sqlite');
}

export function connect({ dataDir, databaseUrl }: DatabaseLocation): Database {
  return databaseUrl ? postgres(databaseUrl) : connectFile(sqliteFile(dataDir));
}

export function connectFile(file: string): Database {
  return { engine: 'sqlite', db: new Kysely({ dialect: sqlite(file) }) };
}

/** Makes Kysely migrate in a transaction, so that a crash leaves no half-made schema. */
class TransactionalSqliteAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** SQLite plans a statement anew for each value of a bare parameter in its LIMIT. Adding 0 prevents that. */
class SteadyLimitCompiler extends SqliteQueryCompiler {
  protected override visitLimit(node: LimitNode): void {
    super.visitLimit(node);
    this.append(' + 0');
  }
}

function sqlite(file: string): Dialect {
  return {
    createDriver: () => new SqliteDriver(file),
    createAdapter: () => new TransactionalSqliteAdapter(),
    createQueryCompiler: () => new SteadyLimitCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

function postgres(connectionString: string): Database {
  const types = new pg.TypeOverrides();
  // Our bigints are instants and counts, all well within a double.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 10_000,
    pipeline: true,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // The pool replaces a connection that dies. Without a listener, the error event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  // PostgreSQL's JIT takes longer to compile a query about free slots than the query takes to run.
  const dialect = new PostgresDialect({
    pool: pipelining(pool),
    onCreateConnection: async (connection) =>
      void (await connection.executeQuery(CompiledQuery.raw('set jit = off'))),
  });
  // Unlike `query_timeout`, closing the socket leaves no open transaction for the connection's next user.
  const limitSilence = (millis: number): void => {
    pool.on('release', (_error, client) => socketOf(client).setTimeout(0));
    pool.on('acquire', (client) => {
      const socket = socketOf(client).setTimeout(millis);
      if (socket.listenerCount('timeout') === 0) socket.on('timeout', () => socket.destroy());
    });
  };
  return { engine: 'postgres', db: new Kysely({ dialect }), limitSilence };
}

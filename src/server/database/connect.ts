import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  Kysely,
  PostgresDialect,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';
import pg from 'pg';
import type { Db } from './tables.js';

export type Engine = 'sqlite' | 'postgres';

export interface Database {
  db: Db;
  engine: Engine;
}

export interface DatabaseLocation {
  dataDir: string;
  databaseUrl?: string | undefined;
}

export function sqliteFile(dataDir: string): string {
  return join(dataDir, 'daybook.sqlite');
}

export function connect({ dataDir, databaseUrl }: DatabaseLocation): Database {
  return databaseUrl
    ? { engine: 'postgres', db: new Kysely({ dialect: postgres(databaseUrl) }) }
    : { engine: 'sqlite', db: new Kysely({ dialect: sqlite(sqliteFile(dataDir)) }) };
}

/** Takes the write lock up front, so that a write waits for another process rather than fails. */
class ImmediateSqliteDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** Makes Kysely migrate in a transaction, so that a crash leaves no half-made schema. */
class TransactionalSqliteAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function sqlite(file: string): Dialect {
  // SQLite gives its journal files the mode of the database file.
  closeSync(openSync(file, 'a', 0o600));
  const database = new Sqlite(file);
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');
  const dialect = new SqliteDialect({ database });
  dialect.createDriver = () => new ImmediateSqliteDriver({ database });
  dialect.createAdapter = () => new TransactionalSqliteAdapter();
  return dialect;
}

function postgres(connectionString: string): Dialect {
  const types = new pg.TypeOverrides();
  // Our bigints are instants and counts, all well within a double.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString, types });
  // The pool replaces a connection that dies. Unheard, its error would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  // Compiling a query about free slots costs more than running it.
  return new PostgresDialect({
    pool,
    onCreateConnection: async (connection) =>
      void (await connection.executeQuery(CompiledQuery.raw('set jit = off'))),
  });
}

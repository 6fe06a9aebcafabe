/**
 * Kysely's own driver has one connection, so a long import would shut every reader out. This one
 * reads through a second, queues the writers, and lets other work run during a long transaction.
 */
import { closeSync, openSync } from 'node:fs';
import { setImmediate, setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';

/** How long a transaction may keep the thread to itself. */
const TURN_MILLIS = 20;
/** How long a write waits for another process, such as an import from the shell. */
const PATIENCE_MILLIS = 60_000;

const STATEMENTS_KEPT = 500;

const blankRows = new WeakMap<
  Sqlite.Statement,
  { names: string[]; blank: Record<string, unknown> }
>();

/** Making the objects here takes half as long as letting the library make them. */
function rowsOf(
  statement: Sqlite.Statement,
  parameters: readonly unknown[],
): Record<string, unknown>[] {
  const rows = statement.raw(true).all(parameters) as unknown[][];
  if (!rows[0]) return [];
  let shape = blankRows.get(statement);
  // A migration can add columns to a `select *` that is prepared already.
  if (shape?.names.length !== rows[0].length) {
    const names = statement.columns().map(({ name }) => name);
    blankRows.set(
      statement,
      (shape = { names, blank: Object.fromEntries(names.map((name) => [name, null])) }),
    );
  }
  const { names, blank } = shape;
  return rows.map((cells) => {
    const row = { ...blank };
    names.forEach((name, index) => (row[name] = cells[index]));
    return row;
  });
}

function run<R>(statement: Sqlite.Statement, parameters: readonly unknown[]): QueryResult<R> {
  if (statement.reader) return { rows: rowsOf(statement, parameters) as R[] };
  const { changes, lastInsertRowid } = statement.run(parameters);
  return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
}

/** Preparing a statement often costs more than running it. */
class Statements {
  private readonly prepared = new Map<string, Sqlite.Statement>();

  constructor(readonly file: Sqlite.Database) {}

  for(sql: string): Sqlite.Statement {
    let statement = this.prepared.get(sql);
    if (statement) return statement;
    // Each length of an `in` list makes a new statement, so the cache is emptied when full. Common ones soon return.
    if (this.prepared.size >= STATEMENTS_KEPT) this.prepared.clear();
    this.prepared.set(sql, (statement = this.file.prepare(sql)));
    return statement;
  }
}

class Connection implements DatabaseConnection {
  /** Set while this holds the writer. */
  private leave: (() => void) | undefined;
  private turnBegan = 0;

  constructor(private readonly driver: SqliteDriver) {}

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    if (this.leave) {
      if (performance.now() - this.turnBegan > TURN_MILLIS) {
        await setImmediate();
        this.turnBegan = performance.now();
      }
      return run(this.driver.writer.for(sql), parameters);
    }
    const reading = /^\s*(select|with|explain)\b/i.test(sql)
      ? this.driver.reader.for(sql)
      : undefined;
    if (reading?.readonly) return run(reading, parameters);

    const leave = await this.driver.takeWriter();
    return whenFree(() => run<R>(this.driver.writer.for(sql), parameters)).finally(leave);
  }

  streamQuery(): never {
    throw new Error('Read long lists page by page.');
  }

  /** Takes the file's write lock up front, so that no later statement can be refused it. */
  async begin(): Promise<void> {
    this.leave = await this.driver.takeWriter();
    await whenFree(() => this.driver.writer.file.exec('begin immediate'));
    this.turnBegan = performance.now();
  }

  end(how: 'commit' | 'rollback'): void {
    // Some errors, such as a full disk, have rolled it back already.
    if (how === 'commit' || this.driver.writer.file.inTransaction)
      this.driver.writer.file.exec(how);
  }

  release(): void {
    this.leave?.();
    this.leave = undefined;
  }
}

/** Retries while the file is locked. SQLite's own `busy_timeout` would block the whole thread. */
async function whenFree<T>(attempt: () => T): Promise<T> {
  for (let waited = 0; ; waited += TURN_MILLIS) {
    try {
      return attempt();
    } catch (error) {
      if (
        !(error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')) ||
        waited > PATIENCE_MILLIS
      )
        throw error;
      await setTimeout(TURN_MILLIS);
    }
  }
}

export class SqliteDriver implements Driver {
  readonly writer: Statements;
  readonly reader: Statements;
  private queue = Promise.resolve();

  constructor(file: string) {
    // SQLite gives its journal files the mode of the database file.
    closeSync(openSync(file, 'a', 0o600));
    this.writer = new Statements(new Sqlite(file));
    // `secure_delete` overwrites what is erased, which would otherwise stay in free pages.
    for (const pragma of [
      'journal_mode = WAL',
      'synchronous = FULL',
      'foreign_keys = ON',
      'secure_delete = ON',
      'busy_timeout = 0',
      'temp_store = MEMORY',
      'cache_size = -32000',
      'wal_autocheckpoint = 4000',
    ]) {
      this.writer.file.pragma(pragma);
    }
    this.reader = new Statements(new Sqlite(file, { readonly: true }));
    this.reader.file.pragma('temp_store = MEMORY');
  }

  /** Waits for the writer connection, and resolves with the function that releases it. */
  takeWriter(): Promise<() => void> {
    return new Promise((entered) => {
      this.queue = this.queue.then(() => new Promise((leave) => entered(leave)));
    });
  }

  init(): Promise<void> {
    return Promise.resolve();
  }

  acquireConnection(): Promise<Connection> {
    return Promise.resolve(new Connection(this));
  }

  beginTransaction(connection: Connection): Promise<void> {
    return connection.begin();
  }

  commitTransaction(connection: Connection): Promise<void> {
    return Promise.resolve(connection.end('commit'));
  }

  rollbackTransaction(connection: Connection): Promise<void> {
    return Promise.resolve(connection.end('rollback'));
  }

  releaseConnection(connection: Connection): Promise<void> {
    return Promise.resolve(connection.release());
  }

  async destroy(): Promise<void> {
    const leave = await this.takeWriter();
    // The writer closes last, because only it can fold the write-ahead log into the file.
    this.reader.file.close();
    this.writer.file.close();
    leave();
  }
}

/**
 * On PostgreSQL, planning a statement and the round trip for it each cost more than running it. So the frequent
 * statements are prepared, and those of a write that need not wait for each other travel together.
 */
import type { Socket } from 'node:net';
import {
  CompiledQuery,
  type PostgresPool,
  type PostgresPoolClient,
  type QueryResult,
} from 'kysely';
import type pg from 'pg';
import type { Db } from './tables.js';

interface Sent<Row> {
  answer: Promise<QueryResult<Row>>;
}

const names = new Map<string, string>();

/** The statements that each open pipeline has sent without waiting for their answers. */
const unanswered = new WeakMap<Db, Promise<unknown>[]>();

function nameForPreparing({ sql }: CompiledQuery): void {
  if (!names.has(sql)) names.set(sql, `daybook_${names.size}`);
}

/** Kysely would hold the next statement back until this one is answered. Wrapping the answer lets it go. */
function send<Row>(db: Db, query: CompiledQuery<Row>): Promise<Sent<Row>> {
  nameForPreparing(query);
  return db
    .getExecutor()
    .provideConnection((connection) =>
      Promise.resolve({ answer: connection.executeQuery<Row>(query) }),
    );
}

/** Use only for SQL whose text has few variants, since each connection keeps every statement that it has prepared. */
export async function runPrepared<Row>(db: Db, query: CompiledQuery<Row>): Promise<Row[]> {
  if (unanswered.has(db)) return (await (await send(db, query)).answer).rows;
  nameForPreparing(query);
  return (await db.executeQuery<Row>(query)).rows;
}

/**
 * For a pipeline only. It resolves once the statement has its place in line, so that no later one can overtake it.
 * If the statement fails, so does the transaction, whether or not anyone waits for the answer.
 */
export async function sendAhead<Row>(db: Db, query: CompiledQuery<Row>): Promise<Sent<Row>> {
  const sent = await send(db, query);
  sent.answer.catch(() => undefined);
  unanswered.get(db)?.push(sent.answer);
  return sent;
}

/** For a statement that answers nothing. In a pipeline it does not wait for the answer. */
export async function sendPrepared(db: Db, query: CompiledQuery): Promise<void> {
  await (unanswered.has(db) ? sendAhead(db, query) : runPrepared(db, query));
}

/** Like `Promise.all` for independent reads and checks, but it throws the first failure in the list's order. */
export async function together<T extends unknown[]>(
  ...reads: { [Index in keyof T]: Promise<T[Index]> | T[Index] }
): Promise<T> {
  const outcomes = await Promise.allSettled(reads);
  return outcomes.map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }) as T;
}

/** A transaction at READ COMMITTED, in which each statement sees what was committed before it began. */
export function inPipeline<T>(db: Db, work: (tx: Db) => Promise<T>): Promise<T> {
  return db.connection().execute(async (tx) => {
    const sent: Promise<unknown>[] = [];
    unanswered.set(tx, sent);
    try {
      await sendPrepared(tx, CompiledQuery.raw('start transaction isolation level read committed'));
      const result = await work(tx);
      // After a failed statement, PostgreSQL answers a commit by rolling back, and gives no error.
      await together(...sent, runPrepared(tx, CompiledQuery.raw('commit')));
      return result;
    } catch (error) {
      // Every statement after a failed one fails too, and only the first says why.
      await together(...sent, tx.executeQuery(CompiledQuery.raw('rollback')));
      throw error;
    }
  });
}

export function socketOf(client: pg.PoolClient): Socket {
  return (client as unknown as pg.Client).connection.stream as Socket;
}

/** The pool for Kysely. Its clients name the prepared statements, and send those of one moment in one packet. */
export function pipelining(pool: pg.Pool): PostgresPool {
  // Kysely knows a connection again by its identity.
  const wrappers = new WeakMap<pg.PoolClient, PostgresPoolClient>();
  const wrap = (client: pg.PoolClient): PostgresPoolClient => {
    const query = (text: string, values: unknown[]): Promise<unknown> => {
      const socket = socketOf(client);
      socket.cork();
      process.nextTick(() => socket.uncork());
      return client.query({ name: names.get(text), text }, values);
    };
    // The other form of `query` is for cursors, which we do not use.
    return {
      query: query as unknown as PostgresPoolClient['query'],
      release: () => client.release(),
    };
  };
  return {
    async connect() {
      const client = await pool.connect();
      const wrapper = wrappers.get(client) ?? wrap(client);
      wrappers.set(client, wrapper);
      return wrapper;
    },
    end: () => pool.end(),
  };
}

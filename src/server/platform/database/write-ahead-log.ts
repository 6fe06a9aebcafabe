import { sql } from 'kysely';
import type { Database } from './connect.js';

/** For erasure: SQLite's log keeps the old content of pages until they happen to be overwritten. */
export async function emptyWriteAheadLog({ db, engine }: Database): Promise<void> {
  if (engine === 'sqlite') await sql`pragma wal_checkpoint(truncate)`.execute(db);
}

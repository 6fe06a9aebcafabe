import { sql } from 'kysely';
import { batchesOf } from './batches.js';
import type { Database } from './connect.js';
import { runPrepared, sendPrepared } from './pipeline.js';
import type { Tables } from './tables.js';

const FEW_ROWS = 10;

/** Sends each batch as one JSON value, since building a parameter for every cell costs more than storing it. */
export async function insertMany<T extends keyof Tables>(
  { db, engine }: Database,
  table: T,
  rows: readonly Tables[T][],
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {}) as (keyof Tables[T] & string)[];
  const names = sql.raw(columns.map((column) => `"${column}"`).join());
  for (const batch of batchesOf(rows)) {
    const source =
      engine === 'postgres'
        ? sql`${names} from json_populate_recordset(null::${sql.table(table)}, ${JSON.stringify(batch)})`
        : sql`${sql.raw(columns.map((_, index) => `value ->> ${index}`).join())} from jsonb_each(${JSON.stringify(batch.map((row) => columns.map((column) => row[column])))})`;
    const insert = sql`insert into ${sql.table(table)} (${names}) select ${source}`.compile(db);
    // Large batches wait for their answers, or a whole import would pile up in memory.
    await (batch.length > FEW_ROWS ? runPrepared : sendPrepared)(db, insert);
  }
}

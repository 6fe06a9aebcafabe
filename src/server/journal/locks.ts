/**
 * Which writes may run side by side on PostgreSQL. A route names the rows that its write is about, and each table's
 * `lockedBy` names the ids to lock for them. A route that names too few is still safe: a write that changes a row
 * which its locks do not cover starts again, alone.
 */
import { sql } from 'kysely';
import { type HeldKeys, type LockKeys, MustRunAlone } from '../platform/database/transaction.js';
import type { Catalog } from '../platform/scope/context.js';
import { tableNamed } from './catalog.js';
import type { Change, TableName } from './changes.js';

/** The ids of rows, by table. */
export type About = Partial<Record<TableName, readonly (string | undefined)[]>>;

/** Locks take shared memory, so a write about more rows than this runs alone. */
const MOST_IDS = 100;

/** The keys to lock. They include the author's account, whose writes share a history, quotas and stored answers. */
export function lockKeysOf(
  catalog: Catalog,
  about: About,
  accountId?: string,
): LockKeys | undefined {
  const idsIn = (table: TableName): string[] =>
    about[table]?.filter((id) => id !== undefined) ?? [];
  const tables = Object.keys(about) as TableName[];
  const ids = tables.flatMap(idsIn);
  if (ids.length > MOST_IDS) return undefined;

  const owners = tables.flatMap((table) =>
    (tableNamed(catalog, table).lockedBy ?? [])
      .filter((column) => column !== 'id')
      .map(
        (column) =>
          sql`select ${sql.ref(column)} from ${sql.table(table)} where id = any(${idsIn(table)})`,
      ),
  );
  const named = sql`select unnest(cast(${accountId ? [accountId, ...ids] : ids} as text[]))`;
  return { query: sql.join([named, ...owners], sql` union all `) };
}

export function assertLocked(
  catalog: Catalog,
  held: HeldKeys,
  { table, before, after }: Omit<Change, 'id'>,
): void {
  if (!held) return;
  const definition = tableNamed(catalog, table);
  const further = [before, after].flatMap(
    (row) => (row && definition.furtherCalendars?.(row)) ?? [],
  );
  const isCovered = definition.lockedBy?.every(
    (column) =>
      // Nobody else can know the id of a new row.
      (column === 'id' && !before) ||
      [before, after].every((row) => !row || held.has(String(row[column]))),
  );
  if (!isCovered || !further.every((id) => held.has(id))) throw new MustRunAlone();
}

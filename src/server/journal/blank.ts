/** Overwrites the personal columns of rows. It is the only change that is ever made to a journal entry's rows. */
import { type RawBuilder, sql } from 'kysely';
import { batchesOf } from '../platform/database/batches.js';
import type { Db } from '../platform/database/tables.js';
import type { TableName } from './changes.js';
import { columnsIn, declaredValues } from './columns.js';
import type { TableDefinition } from './define-table.js';
import { isIndexedByRow } from './entries.js';

/** The ids of the rows about these patients, in a table that has personal columns. */
export async function personalRowIds(
  db: Db,
  table: TableDefinition<TableName>,
  patientIds: string[],
): Promise<string[]> {
  if (!columnsIn(table).some(([, { personal }]) => personal)) return [];
  if (table.rowsOfPatients) return table.rowsOfPatients(db, patientIds);
  if (!table.patientColumn)
    throw new Error(
      `${table.name} has personal columns, and must say whose they are with patientColumn or rowsOfPatients.`,
    );
  const rows = await db
    .selectFrom(table.name)
    .select('id')
    .where(sql.ref(table.patientColumn), 'in', patientIds)
    .execute();
  return rows.map(({ id }) => id);
}

/** The rows themselves, and every version of them that the journal holds. */
export async function blankRows(
  db: Db,
  table: TableDefinition<TableName>,
  ids: string[],
): Promise<void> {
  for (const batch of batchesOf(ids)) {
    await db
      .updateTable(table.name)
      .set(declaredValues(table, 'erasedAs'))
      .where('id', 'in', batch)
      .execute();
    await blankInJournal(db, table, sql`"rowId" in (${sql.join(batch)}) and ${isIndexedByRow}`);
  }
}

export async function blankInJournal(
  db: Db,
  table: TableDefinition<TableName>,
  condition: RawBuilder<boolean>,
): Promise<void> {
  const blanks = declaredValues(table, 'erasedAs');
  const blanked = (json: string | null): string | null =>
    json && JSON.stringify({ ...(JSON.parse(json) as object), ...blanks });
  const stored = await db.selectFrom('journalChanges').selectAll().where(condition).execute();
  for (const { entrySeq, position, before, after } of stored) {
    await db
      .updateTable('journalChanges')
      .set({ before: blanked(before), after: blanked(after) })
      .where('entrySeq', '=', entrySeq)
      .where('position', '=', position)
      .execute();
  }
}

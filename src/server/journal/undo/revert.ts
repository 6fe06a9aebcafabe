import { groupBy } from '../../../contract/group-by.js';
import { allTables, tableNamed } from '../catalog.js';
import type { Change, TableName } from '../changes.js';
import type { TableDefinition } from '../define-table.js';
import type { Entry } from '../history.js';
import { deleteRecord, insertRecord, updateRecord } from '../records.js';
import type { Write } from '../write.js';

/**
 * Writes back the earlier content of rows, under the rules that an ordinary action passes. It goes through the
 * changes backwards, so that every state on the way is one that was once valid.
 */
export async function revertRows(write: Write, entry: Entry, changes: Change[]): Promise<void> {
  for (const table of allTables(write.catalog)) await table.prepareRevert?.(write, entry, changes);

  const byTable = groupBy(changes, ({ table }) => table);
  for (const change of changes.toReversed()) {
    const table = tableNamed(write.catalog, change.table);
    if (table.revertAll) {
      // A table with `revertAll` is reverted in one call, when the loop reaches its earliest change.
      const all = byTable.get(change.table);
      if (all?.[0] === change) await table.revertAll(write, entry, all);
    } else if (table.revertRow) await table.revertRow(write, entry, change);
    else await revertRecord(write, table, change);
  }
}

async function revertRecord<T extends TableName>(
  write: Write,
  table: TableDefinition<T>,
  { before, after }: Change<T>,
): Promise<void> {
  const values = before ?? table.retired;
  if (after && values) await updateRecord(write, table, after, values);
  else if (after) await deleteRecord(write, table, after);
  else if (before) await insertRecord(write, table, { ...before, version: before.version + 1 });
}

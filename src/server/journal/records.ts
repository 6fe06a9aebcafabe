/** Changes to one row that pass the check of its table first. */
import type { Actor } from '../platform/scope/context.js';
import { type Row, type TableName, withValues } from './changes.js';
import type { TableDefinition } from './define-table.js';
import type { Write } from './write.js';

export async function insertRecord<T extends TableName>(
  write: Write<Actor | null>,
  table: TableDefinition<T>,
  row: Row<T>,
): Promise<Row<T>> {
  await table.check?.(write, null, row);
  await write.insertRows(table.name, [row]);
  return row;
}

export async function updateRecord<T extends TableName>(
  write: Write<Actor | null>,
  table: TableDefinition<T>,
  before: Row<T>,
  values: Partial<Row<T>>,
): Promise<Row<T>> {
  const after = withValues(before, values);
  await table.check?.(write, before, after);
  return write.replace(table.name, before, after);
}

export async function deleteRecord<T extends TableName>(
  write: Write,
  table: TableDefinition<T>,
  row: Row<T>,
): Promise<void> {
  await table.check?.(write, row, null);
  await write.deleteRows(table.name, [row]);
}

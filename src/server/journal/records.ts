import type { Account } from '../../contract/schemas/accounts.js';
import type { Actor } from '../platform/scope/context.js';
import { type Row, type TableName, withValues } from './changes.js';
import type { Write } from './write.js';

/** What every change to a table's rows must pass, whether it is an action, its undo or its redo. */
export interface RecordRules<T extends TableName> {
  table: T;
  mayChange(actor: Account, row: Row<T>): boolean;
  /** Null stands for a row that does not exist. */
  check?(write: Write<Actor | null>, before: Row<T> | null, after: Row<T> | null): Promise<void>;
  /** For rows that others refer to: undoing their creation sets these values, and deletes nothing. */
  retired?: Partial<Row<T>>;
}

export async function insertRecord<T extends TableName>(
  write: Write<Actor | null>,
  rules: RecordRules<T>,
  row: Row<T>,
): Promise<Row<T>> {
  await rules.check?.(write, null, row);
  await write.insertRows(rules.table, [row]);
  return row;
}

export async function updateRecord<T extends TableName>(
  write: Write<Actor | null>,
  rules: RecordRules<T>,
  before: Row<T>,
  values: Partial<Row<T>>,
): Promise<Row<T>> {
  const after = withValues(before, values);
  await rules.check?.(write, before, after);
  return write.update(rules.table, before, after);
}

export async function deleteRecord<T extends TableName>(
  write: Write,
  rules: RecordRules<T>,
  row: Row<T>,
): Promise<void> {
  await rules.check?.(write, row, null);
  await write.deleteRows(rules.table, [row]);
}

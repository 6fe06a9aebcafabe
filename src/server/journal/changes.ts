import type { JournalledTables } from '../platform/database/tables.js';

export type TableName = keyof JournalledTables;
export type Row<T extends TableName = TableName> = JournalledTables[T];

/** One row before and after a write. Null means that it did not exist. */
export interface Change<T extends TableName = TableName> {
  table: T;
  id: string;
  before: Row<T> | null;
  after: Row<T> | null;
}

/** Versions rise even when a change is undone, so only the content tells if a row is as it was. */
export function sameContent(a: Row | null, b: Row | null): boolean {
  if (!a || !b) return a === b;
  const columns = Object.keys(a) as (keyof Row)[];
  return (
    columns.length === Object.keys(b).length &&
    columns.every((column) => column === 'version' || a[column] === b[column])
  );
}

/** False for a row that the write left unchanged, and only recorded with `relyOn`. */
export function alters({ before, after }: Change): boolean {
  return before?.version !== after?.version;
}

export function changesTo<T extends TableName>(table: T, changes: readonly Change[]): Change<T>[] {
  return changes.filter((change): change is Change<T> => change.table === table && alters(change));
}

/** A value that is undefined stays as it was. */
export function withValues<T extends object>(base: T, values: Partial<T>): T {
  return {
    ...base,
    ...Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)),
  };
}

/** One change for each row: from how the write found it to how it left it, at the place of its last change. */
export function netChanges(changes: readonly Change[]): Change[] {
  const net = new Map<string, Change>();
  for (const change of changes) {
    const key = `${change.table} ${change.id}`;
    const first = net.get(key);
    net.delete(key);
    net.set(key, first ? { ...change, before: first.before } : change);
  }
  return [...net.values()];
}

/** The rows that a redo is about to bring back, given the changes of the undo. */
export function redoneRows<T extends TableName>(table: T, changes: readonly Change[]): Row<T>[] {
  return changesTo(table, changes).flatMap(({ before }) => before ?? []);
}

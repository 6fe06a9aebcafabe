import { isDeepStrictEqual } from 'node:util';
import type { JournalledTables } from '../platform/database/tables.js';

export type TableName = keyof JournalledTables;
export const JOURNALLED_TABLES = Object.keys({
  clinic: 0,
  staff: 0,
  visitTypes: 0,
  blocks: 0,
  departments: 0,
  resources: 0,
  patients: 0,
  slots: 0,
  appointments: 0,
  apiKeys: 0,
  chains: 0,
  planTemplates: 0,
  waitlist: 0,
  offers: 0,
} satisfies Record<TableName, 0>) as TableName[];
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
  return isDeepStrictEqual(a && { ...a, version: 0 }, b && { ...b, version: 0 });
}

/** False for a row that the write only relied on. */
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

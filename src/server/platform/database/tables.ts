/**
 * What the rows of all tables have in common. Instants are UTC milliseconds, flags are 0 or 1, and JSON is
 * text. Each feature declares its own tables, in its `table.ts`, by adding them to the interfaces below.
 */

import type { Kysely } from 'kysely';

export type Flag = 0 | 1;

export function flagOf(value: boolean): Flag;
export function flagOf(value: boolean | undefined): Flag | undefined;
export function flagOf(value: boolean | undefined): Flag | undefined {
  if (value === undefined) return undefined;
  return value ? 1 : 0;
}

export interface Span {
  start: number;
  end: number;
}

export interface Versioned {
  id: string;
  version: number;
}

/** The tables that change only through the write path. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface JournalledTables {}

export interface Tables extends JournalledTables {
  installation: { key: string; value: string };
}

/** The database, or a transaction on it. */
export type Db = Kysely<Tables>;

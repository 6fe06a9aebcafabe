/** What a table says about each of its columns. */
import { sql } from 'kysely';
import { type Language, LANGUAGE_NAMES } from '../../contract/languages.js';
import type { Tables } from '../platform/database/tables.js';
import { type Scope, whenIn } from '../platform/scope/context.js';

export type Value = string | number | boolean | null;

/** How the audit trail shows a value. */
export interface Display {
  /** Where the column's own name would not read well. */
  label?: string;
  format?: (value: NonNullable<Value>, scope: Scope) => string | Promise<string>;
}

interface Traits<V> extends Display {
  /** Limits who sees the column in the audit trail and in a personal export. By default the patient does too. */
  shownTo?: 'staff' | 'nobody';
  /** What the migration that added the column filled in. Journal entries from before it lack the column. */
  addedAs?: V;
  /** The audit trail does not mention this value of a new or deleted row. */
  usually?: V;
  /** For a JSON column whose members the audit trail shows one by one. */
  members?: { read(json: string): Record<string, Value>; displays: Record<string, Display> };
}

/** A personal column says something about a patient, so it must say what erasure leaves in it. */
export type Column<V = Value> = Traits<V> &
  ({ personal: true; erasedAs: V } | { personal: false; erasedAs?: V });

/** Every column has to be here, so that none can be added without a word on its privacy. */
export type Columns<R> = { [Name in Exclude<keyof R, 'id' | 'version'>]: Column<R[Name]> };

export const IMPERSONAL = { personal: false } as const;
/** Bookkeeping, which would mean nothing to a reader. */
export const INTERNAL = { personal: false, shownTo: 'nobody' } as const;

export function asTime(value: Value, scope: Scope): string {
  return whenIn(scope, Number(value));
}

export function asDate(value: Value, { words }: Scope): string {
  return words.date(String(value));
}

export function asYesOrNo(value: Value): string {
  return value ? 'yes' : 'no';
}

export function asLanguage(value: Value): string {
  return LANGUAGE_NAMES[value as Language];
}

export const SHORT_WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export const TIME = { ...IMPERSONAL, format: asTime } as const;
export const FLAG = { ...IMPERSONAL, format: asYesOrNo } as const;

/** A column that holds an id, and shows as the name behind it. */
export function namedBy(
  label: string,
  table: keyof Tables,
  { column = 'name', unnamed = '(deleted)' } = {},
): Required<Display> & typeof IMPERSONAL {
  const format = async (id: Value, { db }: Scope): Promise<string> => {
    const { rows } = await sql<{
      name: string;
    }>`select ${sql.ref(column)} as name from ${sql.table(table)} where id = ${id}`.execute(db);
    return rows.map(({ name }) => name).join() || unnamed;
  };
  return { ...IMPERSONAL, label, format };
}

export function columnsIn({ columns }: { columns: object }): [name: string, column: Column][] {
  return Object.entries(columns as Record<string, Column>);
}

/** The values that a table's columns declare for this purpose, as a part of a row. */
export function declaredValues(
  table: { columns: object },
  purpose: 'addedAs' | 'erasedAs',
): Record<string, Value> {
  return Object.fromEntries(
    columnsIn(table).flatMap(([name, { [purpose]: value }]) =>
      value === undefined ? [] : [[name, value]],
    ),
  );
}

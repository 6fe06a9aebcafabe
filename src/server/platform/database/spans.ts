import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { HOUR } from '../../../contract/wall-clock.js';
import type { Span, Tables } from './tables.js';

export const LONGEST_SPAN = LIMITS.spanHours * HOUR;

/** A table whose rows have a `start` and an `end`. */
export type SpanTable = { [T in keyof Tables]: Tables[T] extends Span ? T : never }[keyof Tables];

export function edgesOf(span: Span | SpanTable): [RawBuilder<number>, RawBuilder<number>] {
  const edge = (name: keyof Span): RawBuilder<number> =>
    typeof span === 'string' ? sql.ref(`${span}.${name}`) : sql`cast(${span[name]} as bigint)`;
  return [edge('start'), edge('end')];
}

/**
 * True for the rows that overlap a span, or the current row of an outer table. No row is longer than
 * `LONGEST_SPAN`, which bounds the index scan on both sides.
 */
export function overlapping(table: SpanTable, other: Span | SpanTable): RawBuilder<SqlBool> {
  const [[start, end], [from, to]] = [edgesOf(table), edgesOf(other)];
  return sql`(${start} > ${from} - ${sql.lit(LONGEST_SPAN)} and ${start} < ${to} and ${end} > ${from})`;
}

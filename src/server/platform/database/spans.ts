import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { LIVE_STATUSES } from '../../../contract/status.js';
import { HOUR, MINUTE } from '../../../contract/wall-clock.js';
import type { Span } from './tables.js';

type SpanTable = 'slots' | 'appointments' | 'offers';

export const LONGEST_SPAN = LIMITS.spanHours * HOUR;

function edgesOf(span: Span | SpanTable): [RawBuilder<number>, RawBuilder<number>] {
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

export const TRAVEL = sql`appointments."travelMinutes" * ${sql.lit(MINUTE)}`;

/** Like `overlapping`, for the appointments together with their travel. */
export function inTheWayOf(other: Span | SpanTable): RawBuilder<SqlBool> {
  const [start, end] = edgesOf(other);
  const longest = LIMITS.travelMinutes * MINUTE;
  return sql`(appointments.start > ${start} - ${sql.lit(LONGEST_SPAN + longest)} and appointments.start < ${end} + ${sql.lit(longest)}
    and appointments.start - ${TRAVEL} < ${end} and appointments."end" + ${TRAVEL} > ${start})`;
}

export const appointmentIsLive = sql<SqlBool>`appointments.status in (${sql.join(
  LIVE_STATUSES.map((status) => sql.lit(status)),
)})`;

/** Live, and not missed. */
export const appointmentStands = sql<SqlBool>`appointments.status in ('waiting', 'confirmed', 'arrived', 'completed')`;

export const offerIsOpen = sql<SqlBool>`offers.state = 'open'`;

export function blockedBy(table: SpanTable, whose: 'own' | 'clinic'): RawBuilder<SqlBool> {
  const [start, end] = edgesOf(table);
  const travel = table === 'appointments' ? TRAVEL : sql.lit(0);
  const owner = whose === 'own' ? sql`= ${sql.ref(`${table}.resourceId`)}` : sql`is null`;
  return sql`exists (select 1 from blocks where blocks."resourceId" ${owner} and blocks."end" > ${start} - ${travel} and blocks.start < ${end} + ${travel})`;
}

/** True while a block, of its own resource or of the whole clinic, covers some of the table's row. */
export function isBlocked(table: SpanTable): RawBuilder<SqlBool> {
  return sql`(${blockedBy(table, 'own')} or ${blockedBy(table, 'clinic')})`;
}

/** True for an appointment that has not reached its outcome, and is not over. */
export function isUpcoming(now: number): RawBuilder<SqlBool> {
  return sql`(appointments.status in ('waiting', 'confirmed', 'arrived')
    and appointments.start > ${now - LONGEST_SPAN} and appointments."end" > ${now})`;
}

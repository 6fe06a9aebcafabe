/** Conditions on a row of `appointments`, for use in a query. */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { LIVE_STATUSES } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { edgesOf, LONGEST_SPAN, type SpanTable } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';

export const TRAVEL = sql`appointments."travelMinutes" * ${sql.lit(MINUTE)}`;

/** Like `overlapping`, for the appointments together with their travel. */
export function inTheWayOf(other: Span | SpanTable): RawBuilder<SqlBool> {
  const [start, end] = edgesOf(other);
  const longest = LIMITS.travelMinutes * MINUTE;
  return sql`(appointments.start > ${start} - ${sql.lit(LONGEST_SPAN + longest)} and appointments.start < ${end} + ${sql.lit(longest)}
    and appointments.start - ${TRAVEL} < ${end} and appointments."end" + ${TRAVEL} > ${start})`;
}

/** True for the appointments that take this calendar, as their own or as a room or a second person. */
export function isOnCalendar(resourceId: string): RawBuilder<SqlBool> {
  const takesIt = sql`"otherResourceIds" <> '[]' and "otherResourceIds" like ${`%"${resourceId}"%`}`;
  // Naming the calendars first lets the database use its index on them.
  return sql`(appointments."resourceId" in (select ${resourceId} union select "resourceId" from appointments where ${takesIt})
    and (appointments."resourceId" = ${resourceId} or ${takesIt}))`;
}

export const appointmentIsLive = sql<SqlBool>`appointments.status in (${sql.join(
  LIVE_STATUSES.map((status) => sql.lit(status)),
)})`;

/** Live, and not missed. */
export const appointmentStands = sql<SqlBool>`appointments.status in ('waiting', 'confirmed', 'arrived', 'completed')`;

export function isNotOver(now: number): RawBuilder<SqlBool> {
  return sql`(appointments.start > cast(${now} as bigint) - ${sql.lit(LONGEST_SPAN)} and appointments."end" > ${now})`;
}

/** True for an appointment that has not reached its outcome, and is not over. */
export function isUpcoming(now: number): RawBuilder<SqlBool> {
  return sql`(appointments.status in ('waiting', 'confirmed', 'arrived')
    and ${isNotOver(now)})`;
}

/** True while a block of one of its calendars, or a closure of its site, covers some of the appointment or its travel. */
export const appointmentIsBlocked = sql<SqlBool>`(${sql.join(
  [
    sql`blocks."resourceId" = appointments."resourceId"`,
    sql`blocks."resourceId" is null and coalesce(blocks."siteId", appointments."siteId") = appointments."siteId"`,
    sql`appointments."otherResourceIds" <> '[]' and appointments."otherResourceIds" like '%"' || blocks."resourceId" || '"%'`,
  ].map(
    (applies) => sql`exists (select 1 from blocks where ${applies}
      and blocks."end" > appointments.start - ${TRAVEL} and blocks.start < appointments."end" + ${TRAVEL})`,
  ),
  sql` or `,
)})`;

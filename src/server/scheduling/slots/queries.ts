import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { LIMITS } from '../../../contract/limits.js';
import { runsCalendar } from '../../../contract/permissions.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Slot, SlotQuery } from '../../../contract/schemas/slots.js';
import type { SlotStatus } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { fetchPage, mapPage, type Order } from '../../platform/database/paging.js';
import { precompiled } from '../../platform/database/precompiled.js';
import {
  appointmentIsLive,
  blockedBy,
  isBlocked,
  LONGEST_SPAN,
  offerIsOpen,
  overlapping,
  TRAVEL,
} from '../../platform/database/spans.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import type { SlotRow } from './table.js';

const coveringAppointments = sql`appointments
  where appointments."resourceId" = slots."resourceId"
    and ${overlapping('appointments', 'slots')} and ${appointmentIsLive}`;

const coveringOffers = sql`offers where offers."resourceId" = slots."resourceId"
  and ${overlapping('offers', 'slots')} and ${offerIsOpen}`;

/** A slot stores no status. It is free unless a live appointment, a block or an offer covers some. */
export const slotIsBooked = sql<SqlBool>`exists (select 1 from ${coveringAppointments})`;
export const slotIsHeld = sql<SqlBool>`exists (select 1 from ${coveringOffers})`;
const ownAppointments = sql`appointments where appointments."resourceId" = slots."resourceId" and ${appointmentIsLive}`;

/** Appointments keep clear of each other's travel, so of those that start before a slot ends, only the last can reach it. */
const slotIsReached = sql<SqlBool>`(coalesce((select appointments."end" + ${TRAVEL} from ${ownAppointments}
  and appointments.start < slots."end" order by appointments.start desc limit 1), 0) > slots.start)`;

/** Booked, blocked, or needed for the travel to or from a home visit. */
export const slotIsOut = sql<SqlBool>`(${slotIsReached}
  or exists (select 1 from ${ownAppointments} and appointments."travelMinutes" > 0 and appointments.start >= slots."end"
    and appointments.start < slots."end" + ${sql.lit(LIMITS.travelMinutes * MINUTE)} and appointments.start - ${TRAVEL} < slots."end")
  or ${isBlocked('slots')})`;
export const slotIsFree = sql<SqlBool>`(not ${slotIsOut} and not ${slotIsHeld})`;

/**
 * The same, for the slots of one calendar that start within a span. The database asks once whether a
 * block, an offer or a home visit is near, and asks each slot about those kinds alone.
 */
export function slotIsFreeWithin(resourceId: string, { start, end }: Span): RawBuilder<SqlBool> {
  const from = sql`cast(${start} as bigint)`;
  const to = sql`cast(${end} as bigint) + ${sql.lit(LONGEST_SPAN + LIMITS.travelMinutes * MINUTE)}`;
  const near = sql`start < ${to} and "end" > ${from}`;
  return sql`(not ${slotIsReached}
    and not (exists (select 1 from appointments where "resourceId" = ${resourceId} and "travelMinutes" > 0 and start > ${from} and ${near}) and ${slotIsOut})
    and not (exists (select 1 from blocks where "resourceId" = ${resourceId} and ${near}) and ${blockedBy('slots', 'own')})
    and not (exists (select 1 from blocks where "resourceId" is null and ${near}) and ${blockedBy('slots', 'clinic')})
    and not (exists (select 1 from offers where "resourceId" = ${resourceId} and ${offerIsOpen}) and ${slotIsHeld}))`;
}

/** True if a patient has the slot, or has been told that they can. */
export function slotIsPromised(now: number): RawBuilder<SqlBool> {
  return sql`(${slotIsBooked} or exists (select 1 from ${coveringOffers} and "sendAt" <= ${now}))`;
}

export const slotStatus: RawBuilder<SlotStatus> = sql`case
  when ${slotIsOut} then coalesce((select min(case when appointments.status = 'waiting' then 'waiting' else 'confirmed' end) from ${coveringAppointments}), 'blocked')
  when ${slotIsHeld} then 'held' else 'free' end`;

export const BY_START: Order<SlotRow> = { table: 'slots', column: 'start', type: 'number' };

export function toSlot({ time }: OpenScope, row: SlotRow, status: SlotStatus): Slot {
  const { id, resourceId, version } = row;
  return {
    id,
    resourceId,
    start: time.format(row.start),
    end: time.format(row.end),
    status,
    version,
  };
}

export async function listSlots(scope: Scope, query: SlotQuery): Promise<Page<Slot>> {
  const { actor } = scope;
  // That a colleague's slot is held, and not booked, is no business of a doctor's.
  const isOwn =
    actor.role === 'doctor' ? sql`"resourceId" = ${actor.resourceId ?? ''}` : sql`1 = 1`;
  const open = query.open ? sql`and not ${slotIsOut} and (${isOwn} or not ${slotIsHeld})` : sql``;
  const during = sql<SqlBool>`${overlapping('slots', readRange(scope.time, query))} ${open}`;
  if (!query.resourceId) return pageOfSlots(scope, during, query);
  await findResource(scope.db, query.resourceId);
  return pageOfSlots(scope, sql`${during} and "resourceId" = ${query.resourceId}`, query);
}

export async function pageOfSlots(
  scope: Scope,
  where: RawBuilder<SqlBool>,
  query: PageQuery,
): Promise<Page<Slot>> {
  const slots = scope.db
    .selectFrom('slots')
    .selectAll()
    .select(slotStatus.as('status'))
    .where(where);
  return mapPage(await fetchPage(slots, BY_START, query), (row) => {
    const mayKnow = row.status === 'free' || runsCalendar(scope.actor, row.resourceId);
    return toSlot(scope, row, mayKnow ? row.status : 'busy');
  });
}

const slotById = precompiled((db, { id }: { id: string }) =>
  db.selectFrom('slots').selectAll().where('id', '=', id),
);

export async function findSlot(db: Db, id: string): Promise<SlotRow> {
  const [slot] = await slotById(db, { id });
  if (!slot) throw notFound('slot');
  return slot;
}

/** In order of start. */
export const slotsUnder = precompiled((db, span: Span & { resourceId: string }) =>
  db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', '=', span.resourceId)
    .where(overlapping('slots', span))
    .orderBy('start'),
);

export function unbookedSlotsAhead({ db, now }: OpenScope, resourceId: string): Promise<SlotRow[]> {
  return db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', '=', resourceId)
    .where('start', '>', now)
    .where((eb) => eb.not(slotIsBooked))
    .execute();
}

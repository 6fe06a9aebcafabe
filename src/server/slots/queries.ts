import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { runsCalendar } from '../../contract/permissions.js';
import type { Page, PageQuery } from '../../contract/schemas/common.js';
import type { CalendarQuery, Slot } from '../../contract/schemas/slots.js';
import type { SlotStatus } from '../../contract/status.js';
import type { OpenScope, Scope } from '../context.js';
import { fetchPage, mapPage, type Order } from '../database/paging.js';
import {
  appointmentIsLive,
  inTheWayOf,
  isBlocked,
  offerIsOpen,
  overlapping,
} from '../database/spans.js';
import type { Db, SlotRow, Span } from '../database/tables.js';
import { notFound } from '../problem.js';
import { findResource } from '../resources/queries.js';
import { readRange } from '../time/read-times.js';

const coveringAppointments = sql`appointments
  where appointments."resourceId" = slots."resourceId"
    and ${overlapping('appointments', 'slots')} and ${appointmentIsLive}`;

const coveringOffers = sql`offers where offers."resourceId" = slots."resourceId"
  and ${overlapping('offers', 'slots')} and ${offerIsOpen}`;

/** A slot stores no status. It is free unless a live appointment, a block or an offer covers some. */
export const slotIsBooked = sql<SqlBool>`exists (select 1 from ${coveringAppointments})`;
export const slotIsHeld = sql<SqlBool>`exists (select 1 from ${coveringOffers})`;
/** Booked, blocked, or needed for the travel to or from a home visit. */
export const slotIsOut = sql<SqlBool>`(exists (select 1 from appointments
  where appointments."resourceId" = slots."resourceId" and ${inTheWayOf('slots')} and ${appointmentIsLive})
  or ${isBlocked('slots')})`;
export const slotIsFree = sql<SqlBool>`(not ${slotIsOut} and not ${slotIsHeld})`;

/** True if a patient has the slot, or has been told that they can. */
export function slotIsPromised(now: number): RawBuilder<SqlBool> {
  return sql`(${slotIsBooked} or exists (select 1 from ${coveringOffers} and "sendAt" <= ${now}))`;
}

export const slotStatus: RawBuilder<SlotStatus> = sql`coalesce((
  select min(case when appointments.status = 'waiting' then 'waiting' else 'confirmed' end)
  from ${coveringAppointments}), case when ${slotIsOut} then 'blocked' when ${slotIsHeld} then 'held' else 'free' end)`;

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

export async function listSlots(scope: Scope, query: CalendarQuery): Promise<Page<Slot>> {
  const during = overlapping('slots', readRange(scope.time, query));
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

export async function findSlot(db: Db, id: string): Promise<SlotRow> {
  const slot = await db.selectFrom('slots').selectAll().where('id', '=', id).executeTakeFirst();
  if (!slot) throw notFound('slot');
  return slot;
}

/** In order of start. */
export function slotsUnder(db: Db, span: Span & { resourceId: string }): Promise<SlotRow[]> {
  return db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', '=', span.resourceId)
    .where(overlapping('slots', span))
    .orderBy('start')
    .execute();
}

export function unbookedSlotsAhead({ db, now }: OpenScope, resourceId: string): Promise<SlotRow[]> {
  return db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', '=', resourceId)
    .where('start', '>', now)
    .where((eb) => eb.not(slotIsBooked))
    .execute();
}

import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { runsCalendar } from '../../../contract/permissions.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Slot, SlotQuery } from '../../../contract/schemas/slots.js';
import type { SlotStatus } from '../../../contract/status.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { findSiteRow } from '../../directory/sites/queries.js';
import { fetchPage, mapPage, type Order } from '../../platform/database/paging.js';
import { together } from '../../platform/database/pipeline.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Db } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import { readRange } from '../../platform/time/read-times.js';
import {
  placesLeft,
  slotIsBooked,
  slotIsFree,
  slotIsFreeOrHeld,
  visitsOverSlot,
} from '../free-time/slot-conditions.js';
import { rulesOfSlot } from './rows.js';
import type { SlotRow } from './table.js';

export const slotStatus: RawBuilder<SlotStatus> = sql`case when ${slotIsFree} then 'free' when ${slotIsFreeOrHeld} then 'held'
  else coalesce((select min(case when status = 'waiting' then 'waiting' else 'confirmed' end) from appointments
    where id in (select "ownerId" from ${visitsOverSlot})), 'blocked') end`;

export const BY_START: Order<SlotRow> = { table: 'slots', column: 'start', type: 'number' };

export function toSlot({ time }: OpenScope, row: SlotRow, status: SlotStatus, left: number): Slot {
  const { siteId, label, visitTypeIds, online, release, places } = rulesOfSlot(row);
  return {
    id: row.id,
    resourceId: row.resourceId,
    start: time.format(row.start),
    end: time.format(row.end),
    status,
    siteId,
    places,
    placesLeft: status === 'free' ? left : 0,
    label,
    visitTypeIds,
    online,
    release,
    opensAt: row.opensAt ? time.format(row.opensAt) : null,
    version: row.version,
  };
}

export async function listSlots(scope: Scope, query: SlotQuery): Promise<Page<Slot>> {
  const { actor } = scope;
  // That a colleague's slot is held, and not booked, is no business of a doctor's.
  const isOwn =
    actor.role === 'doctor' ? sql`"resourceId" = ${actor.resourceId ?? ''}` : sql`1 = 1`;
  const open = query.open
    ? sql`and case when ${isOwn} then ${slotIsFreeOrHeld} else ${slotIsFree} end`
    : sql``;
  const site = query.siteId
    ? sql`and "siteId" = ${(await findSiteRow(scope.db, query.siteId)).id}`
    : sql``;
  const during = sql<SqlBool>`${overlapping('slots', readRange(scope.time, query))} ${site} ${open}`;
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
    .select([slotStatus.as('status'), placesLeft.as('placesLeft')])
    .where(where);
  return mapPage(await fetchPage(slots, BY_START, query), (row) => {
    const mayKnow = row.status === 'free' || runsCalendar(scope.actor, row.resourceId);
    return toSlot(scope, row, mayKnow ? row.status : 'busy', row.placesLeft);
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

const resourceOfSlot = precompiled((db, { id }: { id: string }) =>
  db
    .selectFrom('resources')
    .selectAll()
    .where('id', '=', db.selectFrom('slots').select('resourceId').where('id', '=', id)),
);

export async function findSlotWithResource(db: Db, id: string): Promise<[SlotRow, ResourceRow]> {
  const [slot, [resource]] = await together(findSlot(db, id), resourceOfSlot(db, { id }));
  if (!resource) throw notFound('calendar');
  return [slot, resource];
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

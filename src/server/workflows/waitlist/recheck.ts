import { sql, type SqlBool } from 'kysely';
import { groupBy } from '../../../contract/group-by.js';
import { isLive } from '../../../contract/status.js';
import { findResource } from '../../directory/resources/queries.js';
import { changesTo } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import { boundsOf, pairsOf } from '../../scheduling/appointments/order.js';
import { obstaclesTo } from '../../scheduling/free-time/claims.js';
import { forPatients, isEligible } from '../../scheduling/free-time/eligibility.js';
import { calendarsOf, meetsNeeds, needsOf, othersOf } from '../../scheduling/free-time/others.js';
import { patientsVisits } from '../../scheduling/free-time/places.js';
import { Pool } from '../../scheduling/free-time/pool.js';
import { isOnSlots, slotsUnder } from '../../scheduling/free-time/runs.js';
import { type Placed, spanAround, withTravel } from '../../scheduling/free-time/spans.js';
import type { SlotRow } from '../../scheduling/slots/table.js';
import { markAccepted } from './answer.js';
import { isWaiting, offerIsOpen } from './conditions.js';
import type { OfferRow } from './offer-table.js';

/** Withdraws the open offers that a write has spoiled. It looks only at those that the write can have touched. */
export async function recheckOffers(write: Write<Actor | null>): Promise<void> {
  for (const offer of await touchedOffers(write))
    if (!(await stands(write, offer))) await close(write, offer);
}

const anyOpenOffer = precompiled((db) =>
  db.selectFrom('offers').select('id').where(offerIsOpen).limit(1),
);

const offersOver = precompiled((db, place: Placed) =>
  db
    .selectFrom('offers')
    .selectAll()
    .where(offerIsOpen)
    .where(sql<SqlBool>`("resourceId" = ${place.resourceId} or "otherResourceIds" <> '[]')`)
    .where(overlapping('offers', place)),
);

const offersTo = precompiled((db, { patientId }: { patientId: string }) =>
  db.selectFrom('offers').selectAll().where(offerIsOpen).where('patientId', '=', patientId),
);

const ALWAYS = { start: 0, end: Number.MAX_SAFE_INTEGER };

async function touchedOffers({ db, changes }: Write<Actor | null>): Promise<OfferRow[]> {
  const visits = changesTo('appointments', changes).flatMap(({ after }) => after ?? []);
  const places = [
    ...visits.flatMap((visit) =>
      calendarsOf(visit).map((resourceId) => ({ ...withTravel(visit), resourceId })),
    ),
    ...changesTo('slots', changes).flatMap(({ before }) => before ?? []),
    ...changesTo('blocks', changes).flatMap(({ after }) => after ?? []),
    ...changesTo('visitTypes', changes).map(() => ({ ...ALWAYS, resourceId: null })),
    ...changesTo('resources', changes).flatMap(({ id, before }) =>
      before ? { ...ALWAYS, resourceId: id } : [],
    ),
  ];
  const patientIds = new Set([
    ...visits.map(({ patientId }) => patientId),
    ...changesTo('patients', changes).flatMap(({ id, before, after }) =>
      before && after?.archived ? id : [],
    ),
    ...changesTo('waitlist', changes).flatMap(({ before }) => before?.patientId ?? []),
    ...changesTo('offers', changes).flatMap(({ before, after }) =>
      before?.state !== 'open' && after ? after.patientId : [],
    ),
  ]);
  if ((places.length === 0 && patientIds.size === 0) || (await anyOpenOffer(db, {})).length === 0)
    return [];

  const touched: OfferRow[] = [];
  for (const [resourceId, spans] of groupBy(places, (place) => place.resourceId)) {
    const span = spanAround(spans);
    const onAnyCalendar = db
      .selectFrom('offers')
      .selectAll()
      .where(offerIsOpen)
      .where(overlapping('offers', span));
    touched.push(
      ...(await (resourceId ? offersOver(db, { resourceId, ...span }) : onAnyCalendar.execute())),
    );
  }
  for (const patientId of patientIds) touched.push(...(await offersTo(db, { patientId })));
  return [...new Map(touched.map((offer) => [offer.id, offer])).values()];
}

/** True while the patient still waits, and could accept. */
async function stands(scope: OpenScope, offer: OfferRow): Promise<boolean> {
  const { db, now } = scope;
  const entry = await db
    .selectFrom('waitlist')
    .select(['appointmentId', 'visitTypeId'])
    .where('id', '=', offer.entryId)
    .where('patientId', '=', offer.patientId)
    .where(isWaiting(now))
    .executeTakeFirst();
  if (!entry) return false;
  let { visitTypeId } = entry;

  if (entry.appointmentId) {
    const later = await db
      .selectFrom('appointments')
      .selectAll()
      .where('id', '=', entry.appointmentId)
      .executeTakeFirstOrThrow();
    const { notBefore } = boundsOf(later.id, await pairsOf(db, [later]));
    if (later.start <= offer.start || offer.start < notBefore || later.address) return false;
    visitTypeId = later.visitTypeId ?? visitTypeId;
  }

  const resource = await findResource(db, offer.resourceId);
  const slots = await slotsUnder(db, offer);
  const [slot] = slots;
  const eligibility = forPatients(scope, visitTypeId);
  return (
    !resource.archived &&
    slot?.id === offer.slotId &&
    slot.start === offer.start &&
    slots.every((one) => one.siteId === offer.siteId && isEligible(one, eligibility)) &&
    (await isOnSlots(scope, resource, offer)) &&
    (await isStillClear(scope, offer, slot)) &&
    (await holdsWhatIsNeeded(scope, offer, visitTypeId)) &&
    (await patientsVisits(db, offer.patientId, offer, [entry.appointmentId])).length === 0
  );
}

async function isStillClear({ db }: OpenScope, offer: OfferRow, slot: SlotRow): Promise<boolean> {
  const obstacles = await obstaclesTo(db, { ...offer, travelMinutes: 0 });
  return (
    obstacles.length < slot.places &&
    obstacles.every(({ groupId }) => offer.inGroup && groupId === slot.id)
  );
}

async function holdsWhatIsNeeded(
  scope: OpenScope,
  offer: OfferRow,
  visitTypeId: string | null,
): Promise<boolean> {
  const others = othersOf(offer);
  if (!meetsNeeds(others, await needsOf(scope.db, visitTypeId))) return false;
  const demand = { needs: others.map((id) => [id]), movedId: offer.id };
  const pool = await Pool.read(scope, [demand], offer);
  return (
    pool.pick({ ...offer, groupId: offer.inGroup ? offer.slotId : undefined }, demand) !== undefined
  );
}

/** Booking the patient into the offered time counts as accepting the offer. In any other case it is withdrawn. */
async function close(write: Write<Actor | null>, offer: OfferRow): Promise<void> {
  const booked = changesTo('appointments', write.changes).find(
    ({ after }) =>
      after &&
      isLive(after.status) &&
      (['patientId', 'resourceId', 'start'] as const).every((key) => after[key] === offer[key]),
  );
  if (booked && !write.original) await markAccepted(write, offer, booked.id);
  else await write.update('offers', offer, { state: 'withdrawn' });
}

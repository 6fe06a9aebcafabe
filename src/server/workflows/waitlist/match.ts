/** Gives each entry, longest waiting first, the earliest of the freed times that suits it. */
import { groupBy } from '../../../contract/group-by.js';
import { offers } from '../../../contract/visit-types.js';
import { clockOf, HOUR, MINUTE, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import { newRow, type Write } from '../../journal/write.js';
import { batchesOf } from '../../platform/database/batches.js';
import { appointmentIsLive, LONGEST_SPAN, offerIsOpen } from '../../platform/database/spans.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { daytimeFrom } from '../../platform/outbox/night.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import { boundsOf, linksOf } from '../../scheduling/appointments/order.js';
import { type Opening, openingsOf } from '../../scheduling/free-time/openings.js';
import { spanAround } from '../../scheduling/slots/room.js';
import type { OfferRow } from './offer-table.js';
import { isWaiting } from './queries.js';
import type { WaitlistRow } from './table.js';

/** An offer that leaves less time than this to answer is not worth making. */
const SHORTEST_HOLD = 5 * MINUTE;

export interface Freed extends Span {
  /** Null for every calendar. */
  resourceId: string | null;
  /** The patient who has just given the time up. */
  leftBy?: string | null;
}

interface Calendar {
  resource: ResourceRow;
  freed: Freed[];
  openings: Opening[];
}

type Place = Pick<OfferRow, 'slotId' | 'resourceId' | 'start' | 'end' | 'leftBy'>;

/** A hold neither begins nor ends while people sleep, but it does end for the minimum notice. */
export function holdEnd(scope: OpenScope, { start }: Span, from: number): number {
  const length = scope.clinic.offerHoldMinutes * MINUTE;
  const end = daytimeFrom(scope, from) + length;
  const morning = daytimeFrom(scope, end - 1);
  return Math.min(
    morning < end ? end : morning + Math.min(length, HOUR),
    start - scope.clinic.minNoticeMinutes * MINUTE,
  );
}

export async function makeOffers(write: Write<Actor | null>, freed: Freed[]): Promise<void> {
  const { db, now, clinic } = write;
  const around = spanAround(freed);
  const slip = await slipUndoneBy(write);
  const entries = await db
    .selectFrom('waitlist')
    .selectAll()
    .where(isWaiting(now))
    .where('start', '<', around.end)
    .where('end', '>', around.start - LONGEST_SPAN)
    .where('id', 'not in', db.selectFrom('offers').select('entryId').where(offerIsOpen))
    // An undone slip frees nothing new, except to someone who joined in those few seconds.
    .$if(slip !== undefined, (query) =>
      query.where(
        'id',
        'in',
        db
          .selectFrom('journalChanges')
          .select('rowId')
          .where('entrySeq', '>', slip ?? 0)
          .where('before', 'is', null),
      ),
    )
    .orderBy('place')
    .execute();
  if (entries.length === 0) return;

  const sendAt = now + clinic.noticeDelaySeconds * 1000;
  const calendars = await calendarsOf(write, freed, entries);
  const households = await householdsOf(db, entries);
  const taken: Place[] = [];
  const isOpen = (place: Place): boolean =>
    place.start - clinic.minNoticeMinutes * MINUTE >= sendAt + SHORTEST_HOLD &&
    !taken.some((other) => other.resourceId === place.resourceId && overlaps(other, place));

  for (const entry of entries) {
    const wanted = calendars.filter(({ resource }) => wants(entry, resource));
    if (wanted.length === 0) continue;
    const household = households.get(entry.patientId) ?? [entry.patientId];
    const places = (await placesFor(write, entry, household, wanted)).filter(isOpen);
    const place = places.length > 0 && places.find(await clearFor(write, entry));
    if (!place) continue;
    taken.push(place);
    const { id: entryId, patientId } = entry;
    const offer = newRow<'offers'>({
      ...place,
      ...{ entryId, patientId, sendAt },
      state: 'open',
      announced: 0,
      expiresAt: holdEnd(write, place, sendAt),
      appointmentId: null,
    });
    await write.insertRows('offers', [offer]);
  }
}

/**
 * For each waiting patient who has an account, everyone in it. An accepted offer is confirmed, so a time that
 * one of them gave up goes to none of them: that would turn a request into a visit without staff.
 */
async function householdsOf(db: Db, entries: WaitlistRow[]): Promise<Map<string, string[]>> {
  const pairs: { id: string; memberId: string }[] = [];
  for (const ids of batchesOf(entries.map(({ patientId }) => patientId))) {
    pairs.push(
      ...(await db
        .selectFrom('patients')
        .innerJoin('patients as member', 'member.accountId', 'patients.accountId')
        .select(['patients.id', 'member.id as memberId'])
        .where('patients.id', 'in', ids)
        .execute()),
    );
  }
  return new Map(
    [...groupBy(pairs, ({ id }) => id)].map(([id, members]) => [
      id,
      members.map(({ memberId }) => memberId),
    ]),
  );
}

/** The journal entry that this write reverses, if it does so within the notice delay. */
async function slipUndoneBy({
  db,
  now,
  clinic,
  original,
}: Write<Actor | null>): Promise<number | undefined> {
  if (!original) return undefined;
  const recent = db
    .selectFrom('journal')
    .select('seq')
    .where('seq', '=', original.latestSeq)
    .where('at', '>', now - clinic.noticeDelaySeconds * 1000);
  return (await recent.executeTakeFirst())?.seq;
}

function wants({ resourceId, departmentId }: WaitlistRow, resource: ResourceRow): boolean {
  if (resourceId) return resource.id === resourceId;
  return (
    resource.online === 1 &&
    resource.kind === 'doctor' &&
    resource.departmentId === (departmentId ?? resource.departmentId)
  );
}

async function calendarsOf(
  scope: OpenScope,
  all: Freed[],
  entries: WaitlistRow[],
): Promise<Calendar[]> {
  const resources = await scope.db
    .selectFrom('resources')
    .selectAll()
    .where('archived', '=', 0)
    .execute();
  const calendars: Calendar[] = [];
  for (const resource of resources) {
    const freed = all.filter(({ resourceId }) => (resourceId ?? resource.id) === resource.id);
    if (freed.length === 0 || !entries.some((entry) => wants(entry, resource))) continue;
    // A long visit may need free slots on either side of the one that was freed.
    const { start, end } = spanAround(freed);
    const openings = await openingsOf(scope.db, [resource], {
      start: start - LONGEST_SPAN,
      end: end + LONGEST_SPAN,
    });
    calendars.push({ resource, freed, openings });
  }
  return calendars;
}

/** The times that the entry asks for and that take in some freed time, earliest first. */
async function placesFor(
  { db, time }: OpenScope,
  entry: WaitlistRow,
  household: string[],
  calendars: Calendar[],
): Promise<Place[]> {
  const type = entry.visitTypeId ? toVisitType(await findVisitType(db, entry.visitTypeId)) : null;
  const later = entry.appointmentId
    ? await db
        .selectFrom('appointments')
        .selectAll()
        .where('id', '=', entry.appointmentId)
        .executeTakeFirst()
    : undefined;
  const length = later ? later.end - later.start : type && type.minutes * MINUTE;
  const firstStart = Math.max(
    entry.start,
    later ? boundsOf(later.id, await linksOf(db, [later])).notBefore : 0,
  );
  const lastStart = Math.min(entry.end, later?.start ?? Infinity);

  const places: Place[] = [];
  for (const { resource, freed, openings } of calendars) {
    if (type && !offers(type, resource.id)) continue;
    for (const { id, start, end, runEnd } of openings) {
      const place = {
        slotId: id,
        resourceId: resource.id,
        start,
        end: length ? start + length : end,
      };
      if (start < firstStart || start >= lastStart || place.end > runEnd) continue;
      const clock = clockOf(time.format(start));
      if (clock < (entry.timeFrom ?? '00:00') || clock >= (entry.timeTo ?? '24:00')) continue;
      const source = freed.find(
        (span) => !household.includes(span.leftBy ?? '') && overlaps(span, place),
      );
      if (source) places.push({ ...place, leftBy: source.leftBy ?? null });
    }
  }
  return places.sort((a, b) => a.start - b.start);
}

/** False for a time at which the patient is busy, or that they have passed over before. */
async function clearFor(
  { db, now }: OpenScope,
  entry: WaitlistRow,
): Promise<(place: Place) => boolean> {
  const visits = await db
    .selectFrom('appointments')
    .select(['resourceId', 'start', 'end', appointmentIsLive.as('holdsThem')])
    .where('patientId', '=', entry.patientId)
    .where('start', '>', now - LONGEST_SPAN)
    .where('id', '<>', entry.appointmentId ?? '')
    .where('withdrawn', '=', 0)
    .where('status', '<>', 'expired')
    .execute();
  const offered = await db
    .selectFrom('offers')
    .select(['resourceId', 'start', 'end', offerIsOpen.as('holdsThem')])
    .where('patientId', '=', entry.patientId)
    .where('start', '>', now)
    .where('state', 'not in', ['withdrawn', 'released'])
    .execute();
  const known = [...visits, ...offered];
  return (place) =>
    !known.some(
      (other) =>
        overlaps(other, place) && (other.holdsThem || other.resourceId === place.resourceId),
    );
}

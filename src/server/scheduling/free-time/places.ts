/** Where a visit could go: on free slots, with its travel, and while its patient is not elsewhere. */
import type { Place } from '../../../contract/schemas/rebooking.js';
import { isLive } from '../../../contract/status.js';
import { overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { LONGEST_SPAN, overlapping } from '../../platform/database/spans.js';
import type { Db, Span, Tables } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { forPatients, forProposals } from './eligibility.js';
import { fits, type Shape, visitAt } from './fits.js';
import type { Sited } from './hours.js';
import { type Opening, openingsOf } from './openings.js';
import { needsOf, othersOf } from './others.js';
import { Pool, type VisitTime } from './pool.js';
import { groupSlotOf, slotsUnder } from './runs.js';
import { type Placed, spanAround } from './spans.js';

export interface FreePlace extends VisitTime {
  slotId: string;
  placesLeft: number;
}

export interface Need extends Shape {
  patientId: string;
  length: number;
  /** Appointments that are about to move, and so do not keep the patient busy. */
  moving?: string[];
}

/** What a visit needs of a new time. For staff, that is a time which the server may propose. */
export async function needOf(scope: OpenScope, visit: Tables['appointments']): Promise<Need> {
  const { patientId, visitTypeId, start, end, travelMinutes } = visit;
  const isInGroup = async (): Promise<boolean> =>
    groupSlotOf(visit, await slotsUnder(scope.db, visit)) !== undefined;
  return {
    ...{ patientId, travelMinutes },
    length: end - start,
    needs: await needsOf(scope.db, visitTypeId),
    preferred: othersOf(visit),
    eligibility:
      scope.actor?.role === 'patient'
        ? forPatients(scope, visitTypeId)
        : { ...forProposals(scope, visitTypeId), avoidsGroups: !(await isInGroup()) },
  };
}

/** The places that start within a span and are still ahead, earliest first. */
export async function freePlaces(
  scope: OpenScope,
  resources: ResourceRow[],
  starts: Span,
  need: Need,
): Promise<FreePlace[]> {
  const span = { start: starts.start, end: starts.end + need.length };
  const openings = await openingsOf(scope, resources, span, need);
  if (openings.length === 0) return [];
  return placesAmong(
    scope,
    openings,
    starts,
    need,
    await Pool.read(scope, [need], spanAround(openings)),
  );
}

/** Like `freePlaces`, among openings that have been read already. */
export async function placesAmong(
  scope: OpenScope,
  openings: Opening[],
  starts: Span,
  need: Need,
  pool: Pool,
): Promise<FreePlace[]> {
  const places = fitting(scope, openings, starts, need, pool);
  if (places.length === 0) return [];
  const elsewhere = await busyTimes(scope, need, starts);
  return places.filter((place) => !elsewhere.some((visit) => overlaps(visit, place)));
}

/** Like `placesAmong`, without checking whether the patient is busy. */
export function fitting(
  { now }: OpenScope,
  openings: Opening[],
  starts: Span,
  shape: Shape,
  pool: Pool,
): FreePlace[] {
  return openings
    .filter(
      (opening) =>
        opening.start >= starts.start &&
        opening.start > now &&
        opening.start < starts.end &&
        fits(opening, shape, pool),
    )
    .map((opening) =>
      Object.assign(visitAt(opening, shape), {
        slotId: opening.id,
        placesLeft: opening.placesLeft,
      }),
    );
}

const visitsOver = precompiled((db, args: Span & { patientId: string }) =>
  db
    .selectFrom('appointments')
    .select(['id', 'start', 'end', 'status'])
    .where('patientId', '=', args.patientId)
    .where(overlapping('appointments', args)),
);

/** The patient's live appointments, on any calendar, that overlap the span. */
export async function patientsVisits(
  db: Db,
  patientId: string,
  { start, end }: Span,
  apartFrom: (string | null | undefined)[],
): Promise<Span[]> {
  const visits = await visitsOver(db, { patientId, start, end });
  return visits.filter(({ id, status }) => isLive(status) && !apartFrom.includes(id));
}

/** The patient's appointments that a visit which starts within the span could run into. */
export function busyTimes(
  { db }: OpenScope,
  { patientId, moving = [], movedId }: Omit<Need, 'length'>,
  starts: Span,
): Promise<Span[]> {
  return patientsVisits(db, patientId, { start: starts.start, end: starts.end + LONGEST_SPAN }, [
    movedId,
    ...moving,
  ]);
}

export function toPlace(
  { time }: OpenScope,
  { resourceId, siteId, start, end }: Placed & Sited,
): Place {
  return { resourceId, siteId, start: time.format(start), end: time.format(end) };
}

export function nearestTo<T extends Span>(instant: number, places: T[], count: number): T[] {
  return places
    .toSorted((a, b) => Math.abs(a.start - instant) - Math.abs(b.start - instant))
    .slice(0, count);
}

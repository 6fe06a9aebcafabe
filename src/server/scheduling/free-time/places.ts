/** Where a visit could go: on free slots, with its travel, and while its patient is not elsewhere. */
import { groupBy } from '../../../contract/group-by.js';
import { LIMITS } from '../../../contract/limits.js';
import type { Place } from '../../../contract/schemas/rebooking.js';
import { overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import {
  appointmentIsLive,
  LONGEST_SPAN,
  offerIsOpen,
  overlapping,
} from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { AppointmentRow } from '../appointments/table.js';
import { blocksOver } from '../blocks/queries.js';
import type { Placed } from '../slots/room.js';
import { type Opening, openingsOf } from './openings.js';
import { areTooClose, type Travelled, withTravel } from './travel.js';

export interface Need {
  patientId: string;
  length: number;
  travelMinutes: number;
  /** Appointments that are about to move, and so keep nobody busy. */
  moving?: string[];
}

export interface FreePlace extends Placed {
  slotId: string;
}

export function needOf({
  patientId,
  start,
  end,
  travelMinutes,
}: Pick<AppointmentRow, 'patientId' | 'start' | 'end' | 'travelMinutes'>): Need {
  return { patientId, length: end - start, travelMinutes };
}

export function toPlace({ time }: OpenScope, { resourceId, start, end }: Placed): Place {
  return { resourceId, start: time.format(start), end: time.format(end) };
}

/** The places that start within a span and are still ahead, earliest first. */
export async function freePlaces(
  scope: OpenScope,
  resources: ResourceRow[],
  starts: Span,
  need: Need,
): Promise<FreePlace[]> {
  const openings = await openingsOf(scope.db, resources, {
    start: starts.start,
    end: starts.end + need.length,
  });
  return placesAmong(scope, openings, starts, need);
}

/** The same, among openings that have been read already. */
export async function placesAmong(
  scope: OpenScope,
  openings: Opening[],
  starts: Span,
  need: Need,
): Promise<FreePlace[]> {
  const { length, travelMinutes } = need;
  const reach = {
    start: starts.start,
    end: starts.end + length,
    travelMinutes: LIMITS.travelMinutes,
  };
  const places = fitting(scope, openings, starts, length);
  if (places.length === 0) return [];

  const elsewhere = await busyTimes(scope, need, starts);
  // A free slot is clear of other visits' travel, so only a home visit has to look around.
  const neighbours =
    travelMinutes > 0 ? await neighboursOf(scope, places, withTravel(reach), need) : undefined;
  return places.filter(
    (place) =>
      !elsewhere.some((visit) => overlaps(visit, place)) &&
      !neighbours
        ?.get(place.resourceId)
        ?.some((other) => areTooClose(other, { ...place, travelMinutes })),
  );
}

export function fitting(
  { now }: OpenScope,
  openings: Opening[],
  starts: Span,
  length: number,
): FreePlace[] {
  return openings
    .filter(
      ({ start, runEnd }) =>
        start >= starts.start && start > now && start < starts.end && start + length <= runEnd,
    )
    .map(({ id, resourceId, start }) => ({ slotId: id, resourceId, start, end: start + length }));
}

/** The patient's appointments that a visit which starts within the span could run into. */
export function busyTimes(
  { db }: OpenScope,
  { patientId, moving = [] }: Pick<Need, 'patientId' | 'moving'>,
  starts: Span,
): Promise<Span[]> {
  return db
    .selectFrom('appointments')
    .select(['start', 'end'])
    .where('patientId', '=', patientId)
    .where('id', 'not in', ['', ...moving])
    .where(overlapping('appointments', { start: starts.start, end: starts.end + LONGEST_SPAN }))
    .where(appointmentIsLive)
    .execute();
}

async function neighboursOf(
  { db }: OpenScope,
  places: Placed[],
  span: Span,
  { moving = [] }: Need,
): Promise<Map<string, Travelled[]>> {
  const resourceIds = [...new Set(places.map(({ resourceId }) => resourceId))];
  const visits = await db
    .selectFrom('appointments')
    .select(['id', 'resourceId', 'start', 'end', 'travelMinutes'])
    .where('resourceId', 'in', resourceIds)
    .where(overlapping('appointments', span))
    .where(appointmentIsLive)
    .execute();
  const holds = await db
    .selectFrom('offers')
    .select(['id', 'resourceId', 'start', 'end'])
    .where(offerIsOpen)
    .execute();
  const blocks = (
    await blocksOver(db, span).select(['id', 'resourceId', 'start', 'end']).execute()
  ).flatMap((block) =>
    (block.resourceId ? [block.resourceId] : resourceIds).map((resourceId) => ({
      ...block,
      resourceId,
    })),
  );
  const taken = [
    ...visits,
    ...[...holds, ...blocks].map((other) => ({ ...other, travelMinutes: 0 })),
  ];
  return groupBy(
    taken.filter(({ id }) => !moving.includes(id)),
    ({ resourceId }) => resourceId,
  );
}

export function nearestTo<T extends Span>(instant: number, places: T[], count: number): T[] {
  return places
    .toSorted((a, b) => Math.abs(a.start - instant) - Math.abs(b.start - instant))
    .slice(0, count);
}

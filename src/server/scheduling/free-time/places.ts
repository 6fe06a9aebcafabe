/** Where a visit could go: on free slots, with its travel, and while its patient is not elsewhere. */
import type { Place } from '../../../contract/schemas/rebooking.js';
import { isLive } from '../../../contract/status.js';
import { overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { LONGEST_SPAN, overlapping } from '../../platform/database/spans.js';
import type { Db, Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { endAt, fits, type Opening, openingsOf, type Shape } from './openings.js';
import type { Placed, Travelled } from './spans.js';

export interface FreePlace extends Placed {
  slotId: string;
}

export interface Need extends Shape {
  patientId: string;
  length: number;
  /** Appointments that are about to move, and so do not keep the patient busy. */
  moving?: string[];
}

export function needOf({
  patientId,
  start,
  end,
  travelMinutes,
}: Travelled & { patientId: string }): Need {
  return { patientId, length: end - start, travelMinutes };
}

/** The places that start within a span and are still ahead, earliest first. */
export async function freePlaces(
  scope: OpenScope,
  resources: ResourceRow[],
  starts: Span,
  need: Need,
): Promise<FreePlace[]> {
  const span = { start: starts.start, end: starts.end + need.length };
  return placesAmong(scope, await openingsOf(scope, resources, span, need), starts, need);
}

/** Like `freePlaces`, among openings that have been read already. */
export async function placesAmong(
  scope: OpenScope,
  openings: Opening[],
  starts: Span,
  need: Need,
): Promise<FreePlace[]> {
  const places = fitting(scope, openings, starts, need);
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
): FreePlace[] {
  return openings
    .filter(
      (opening) =>
        opening.start >= starts.start &&
        opening.start > now &&
        opening.start < starts.end &&
        fits(opening, shape),
    )
    .map((opening) => ({
      slotId: opening.id,
      resourceId: opening.resourceId,
      start: opening.start,
      end: endAt(opening, shape),
    }));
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

export function toPlace({ time }: OpenScope, { resourceId, start, end }: Placed): Place {
  return { resourceId, start: time.format(start), end: time.format(end) };
}

export function nearestTo<T extends Span>(instant: number, places: T[], count: number): T[] {
  return places
    .toSorted((a, b) => Math.abs(a.start - instant) - Math.abs(b.start - instant))
    .slice(0, count);
}

/**
 * Where a visit fits. Everything that offers a time, and everything that books one on slots, asks `fits`, so
 * what is offered can be booked, and what a patient can book is offered.
 */
import { groupBy } from '../../../contract/group-by.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { slotTaken } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { type Claim, claimsNear, needsGap, WHOLE_CLINIC } from './claims.js';
import { type CalendarSlot, runTester } from './runs.js';
import { slotIsFree, slotIsFreeWithout } from './slot-conditions.js';
import { inOrderByResource, type Placed, spanAround } from './spans.js';

/** A free slot, and the room that it has around it. */
export interface Opening extends CalendarSlot {
  /** The end of the unbroken run of free slots that starts with this one. */
  runEnd: number;
  /** From the claim before it to the claim after it, which is the room for travel. */
  clear: Span;
  /** The span within which a visit keeps the calendar's gap to the visits on both sides. */
  withGap: Span;
}

export interface Shape {
  /** Without one, a visit is as long as its slot. */
  length?: number | undefined;
  travelMinutes?: number;
  /** The calendar's gap binds patients, and not staff. */
  keepsGap?: boolean;
  /** The appointment that would move here, and so is not in its own way. */
  movedId?: string | undefined;
}

export function endAt({ start, end }: Span, { length }: Shape): number {
  return length ? start + length : end;
}

/** Pass an opening that was read with this shape's travel or more: `openingsOf` skips the claims when it can. */
export function fits(opening: Opening, shape: Shape): boolean {
  const { start, runEnd, clear, withGap } = opening;
  const end = endAt(opening, shape);
  const travel = (shape.travelMinutes ?? 0) * MINUTE;
  return (
    end <= runEnd &&
    clear.start <= start - travel &&
    end + travel <= clear.end &&
    (!shape.keepsGap || (withGap.start <= start && end <= withGap.end))
  );
}

const freeOfOne = precompiled((db, place: Placed) =>
  db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', '=', place.resourceId)
    .where(overlapping('slots', place))
    .where(slotIsFree),
);

function freeSlots(
  db: Db,
  resourceIds: string[],
  span: Span,
  movedId: string | undefined,
): Promise<CalendarSlot[]> {
  const [resourceId, another] = resourceIds;
  if (resourceId === undefined) return Promise.resolve([]);
  if (another === undefined && !movedId) return freeOfOne(db, { resourceId, ...span });
  return db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', 'in', resourceIds)
    .where(overlapping('slots', span))
    .where(slotIsFreeWithout(movedId))
    .execute();
}

/** The openings that overlap the span, earliest first. No `runEnd` reaches past the last of them. */
export async function openingsOf(
  { db, time }: OpenScope,
  resources: ResourceRow[],
  span: Span,
  { travelMinutes, movedId }: Shape = {},
): Promise<Opening[]> {
  const slots = await freeSlots(
    db,
    resources.map(({ id }) => id),
    span,
    movedId,
  );
  if (slots.length === 0) return [];
  const slotsByResource = inOrderByResource(slots);

  // Without a gap or travel, a visit lies wholly on its free slots, and nothing around them matters.
  const watched = resources.filter(
    ({ id, gapMinutes }) => slotsByResource.has(id) && (gapMinutes > 0 || travelMinutes),
  );
  const claims = await claimsNear(
    db,
    watched.map(({ id }) => id),
    spanAround(slots),
    Math.max(travelMinutes ?? 0, ...watched.map(({ gapMinutes }) => gapMinutes)),
  );
  const claimsByResource = groupBy(
    claims.filter(({ ownerId }) => ownerId !== movedId),
    ({ resourceId }) => resourceId,
  );

  return resources
    .flatMap((resource) =>
      measure(
        time,
        resource,
        slotsByResource.get(resource.id) ?? [],
        [resource.id, WHOLE_CLINIC].flatMap((id) => claimsByResource.get(id) ?? []),
      ),
    )
    .sort((a, b) => a.start - b.start);
}

function measure(
  time: ClinicTime,
  resource: ResourceRow,
  slots: CalendarSlot[],
  claims: Claim[],
): Opening[] {
  const clearAround = roomFinder(claims, 0);
  const gapAround = roomFinder(claims.filter(needsGap), resource.gapMinutes * MINUTE);
  const openings = slots.map(({ id, version, resourceId, start, end }) => ({
    id,
    version,
    resourceId,
    start,
    end,
    runEnd: end,
    clear: clearAround(start),
    withGap: gapAround(start),
  }));

  const runsOn = runTester(time, resource);
  let next: Opening | undefined;
  for (const opening of openings.toReversed()) {
    // A block may lie in the gap between two free slots.
    if (next && next.start <= opening.clear.end && runsOn(opening, next))
      opening.runEnd = next.runEnd;
    next = opening;
  }
  return openings;
}

/** Returns a function that gives the free span around an instant, less a margin. Call it with rising instants. */
function roomFinder(claims: Claim[], margin: number): (instant: number) => Span {
  const ahead = claims.toSorted((a, b) => a.start - b.start).values();
  let next = ahead.next().value;
  let lastEnd = -Infinity;
  return (instant) => {
    for (; next && next.start < instant; next = ahead.next().value)
      lastEnd = Math.max(lastEnd, next.end);
    return { start: lastEnd + margin, end: (next?.start ?? Infinity) - margin };
  };
}

/** What remains of one calendar's openings once a visit without travel takes this time. It changes them in place. */
export function takeOut(openings: Opening[], taken: Span, gapMinutes: number): Opening[] {
  const gap = gapMinutes * MINUTE;
  const left = openings.filter((opening) => !overlaps(opening, taken));
  const lastEnd = left.findLast(({ start }) => start < taken.start)?.end ?? 0;
  for (const opening of left) {
    const { clear, withGap } = opening;
    if (opening.start < taken.start) {
      opening.runEnd = Math.min(opening.runEnd, lastEnd);
      clear.end = Math.min(clear.end, taken.start);
      withGap.end = Math.min(withGap.end, taken.start - gap);
    } else {
      clear.start = Math.max(clear.start, taken.end);
      withGap.start = Math.max(withGap.start, taken.end + gap);
    }
  }
  return left;
}

/** Those of the slots at which the visit fits. */
export async function slotsThatFit<T extends CalendarSlot>(
  scope: OpenScope,
  resources: ResourceRow[],
  slots: T[],
  shape: Shape,
): Promise<T[]> {
  if (slots.length === 0) return [];
  const { start, end } = spanAround(slots);
  const concerned = new Set(slots.map(({ resourceId }) => resourceId));
  const openings = await openingsOf(
    scope,
    resources.filter(({ id }) => concerned.has(id)),
    { start, end: end + (shape.length ?? 0) },
    shape,
  );
  const fitting = new Set(openings.filter((opening) => fits(opening, shape)).map(({ id }) => id));
  return slots.filter(({ id }) => fitting.has(id));
}

export function keepsGap({ actor }: OpenScope): boolean {
  return actor?.role === 'patient';
}

/** For a booking that starts at a slot. */
export async function assertFits(
  scope: Scope,
  resource: ResourceRow,
  slot: CalendarSlot,
  shape: Shape,
): Promise<void> {
  const fitting = await slotsThatFit(scope, [resource], [slot], {
    ...shape,
    keepsGap: keepsGap(scope),
  });
  if (fitting.length === 0) throw slotTaken();
}

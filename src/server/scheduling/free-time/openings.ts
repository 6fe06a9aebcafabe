/** Reads the free slots of some calendars, and measures the room around each. */
import { groupBy } from '../../../contract/group-by.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Db, Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { appliesAt, type Claim, claimsNear, needsGap, WHOLE_CLINIC } from './claims.js';
import { isReserved } from './eligibility.js';
import type { Demand } from './pool.js';
import { type CalendarSlot, runTester } from './runs.js';
import { placesLeft, slotIsFree, slotIsFreeWithout } from './slot-conditions.js';
import { inOrderByResource, type Placed, spanAround } from './spans.js';

export type FreeSlotRow = CalendarSlot & { placesLeft: number };

/** A free slot, and the room that it has around it. */
export interface Opening extends FreeSlotRow {
  /** The end of the unbroken run of free slots that starts with this one. */
  runEnd: number;
  /** The next reserved slot of that run. A long visit must be eligible for each slot under it. */
  nextReserved: Opening | undefined;
  /** From the claim before it to the claim after it, which is the room for travel. */
  clear: Span;
  /** The span within which a visit keeps the calendar's gap to the visits on both sides. */
  withGap: Span;
}

const freeOfOne = precompiled((db, place: Placed) =>
  db
    .selectFrom('slots')
    .selectAll()
    .select(placesLeft.as('placesLeft'))
    .where('resourceId', '=', place.resourceId)
    .where(overlapping('slots', place))
    .where(slotIsFree),
);

function freeSlots(
  db: Db,
  resourceIds: string[],
  span: Span,
  movedId: string | undefined,
): Promise<FreeSlotRow[]> {
  const [resourceId, another] = resourceIds;
  if (resourceId === undefined) return Promise.resolve([]);
  if (another === undefined && !movedId) return freeOfOne(db, { resourceId, ...span });
  return db
    .selectFrom('slots')
    .selectAll()
    .select(placesLeft.as('placesLeft'))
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
  { travelMinutes, movedId }: Demand = {},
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
    .flatMap((resource) => {
      const near = [resource.id, WHOLE_CLINIC].flatMap((id) => claimsByResource.get(id) ?? []);
      // No visit runs on from one site to another.
      return [...groupBy(slotsByResource.get(resource.id) ?? [], ({ siteId }) => siteId)].flatMap(
        ([siteId, atSite]) =>
          measure(
            time,
            resource,
            atSite,
            near.filter((claim) => appliesAt(claim, siteId)),
          ),
      );
    })
    .sort((a, b) => a.start - b.start);
}

function measure(
  time: ClinicTime,
  resource: ResourceRow,
  slots: FreeSlotRow[],
  claims: Claim[],
): Opening[] {
  const findersAmong = (some: Claim[]): Record<'clear' | 'withGap', (instant: number) => Span> => ({
    clear: roomFinder(some, 0),
    withGap: roomFinder(some.filter(needsGap), resource.gapMinutes * MINUTE),
  });
  const amongAll = findersAmong(claims);
  const openings = slots.map((slot): Opening => {
    const { clear, withGap } =
      slot.places === 1
        ? amongAll
        : findersAmong(claims.filter(({ groupId }) => groupId !== slot.id));
    // The rows were read for this purpose alone, and copying thousands of them is slow.
    return Object.assign(slot, {
      runEnd: slot.end,
      nextReserved: undefined,
      clear: clear(slot.start),
      withGap: withGap(slot.start),
    });
  });

  const runsOn = runTester(time, resource);
  let next: Opening | undefined;
  for (const opening of openings.toReversed()) {
    // A block may lie in the gap between two free slots, and a group slot is no part of any run.
    if (
      next?.places === 1 &&
      opening.places === 1 &&
      next.start <= opening.clear.end &&
      runsOn(opening, next)
    ) {
      opening.runEnd = next.runEnd;
      opening.nextReserved = isReserved(next) ? next : next.nextReserved;
    }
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
export function takeOut(
  openings: Opening[],
  taken: Span & { groupId?: string | undefined },
  gapMinutes: number,
): Opening[] {
  const gap = gapMinutes * MINUTE;
  const group = openings.find(({ id }) => id === taken.groupId);
  if (group) group.placesLeft--;
  const left = openings.filter((opening) =>
    opening === group ? group.placesLeft > 0 : !overlaps(opening, taken),
  );
  const lastEnd = left.findLast(({ start }) => start < taken.start)?.end ?? 0;
  for (const opening of left) {
    if (opening === group) continue;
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

/**
 * Where a visit fits. Everything that offers a time, and everything that books one on slots, asks `fits`, so
 * what is offered can be booked, and what a patient can book is offered.
 */
import { MINUTE } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { CallUs } from '../../platform/languages/call-us.js';
import { slotTaken } from '../../platform/problems/problem.js';
import type { OpenScope, Scope } from '../../platform/scope/context.js';
import { isEligible } from './eligibility.js';
import { type Opening, openingsOf } from './openings.js';
import { type Demand, Pool, type VisitTime } from './pool.js';
import type { CalendarSlot } from './runs.js';
import { spanAround } from './spans.js';

export interface Shape extends Demand {
  /** Without one, a visit is as long as its slot. */
  length?: number | undefined;
}

/** A place in a group lasts for the whole slot. */
export function endAt({ start, end, places }: CalendarSlot, { length }: Shape): number {
  return length && places === 1 ? start + length : end;
}

/** The visit as it would be at a slot. */
export function visitAt(slot: CalendarSlot, shape: Shape): VisitTime {
  const { id, resourceId, siteId, start, places } = slot;
  return {
    resourceId,
    siteId,
    start,
    end: endAt(slot, shape),
    groupId: places > 1 ? id : undefined,
  };
}

/**
 * Pass an opening that was read with this shape's travel or more, since `openingsOf` skips the claims when it can,
 * and a pool that was read for this shape.
 */
export function fits(opening: Opening, shape: Shape, pool: Pool): boolean {
  const { start, runEnd, clear, withGap } = opening;
  const end = endAt(opening, shape);
  const travel = (shape.travelMinutes ?? 0) * MINUTE;
  const hasRoom =
    Math.max(end, start + (shape.length ?? 0)) <= runEnd &&
    clear.start <= start - travel &&
    end + travel <= clear.end &&
    (!shape.keepsGap || (withGap.start <= start && end <= withGap.end)) &&
    (opening.places === 1 || travel === 0);
  if (!hasRoom) return false;
  for (let slot: Opening | undefined = opening; slot && slot.start < end; slot = slot.nextReserved)
    if (!isEligible(slot, shape.eligibility)) return false;
  return !shape.needs?.length || pool.pick(visitAt(opening, shape), shape) !== undefined;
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
  const span = { start, end: end + (shape.length ?? 0) };
  const openings = await openingsOf(
    scope,
    resources.filter(({ id }) => concerned.has(id)),
    span,
    shape,
  );
  const pool = await Pool.read(scope, [shape], span);
  const fitting = new Set(
    openings.filter((opening) => fits(opening, shape, pool)).map(({ id }) => id),
  );
  return slots.filter(({ id }) => fitting.has(id));
}

export function keepsGap({ actor }: OpenScope): boolean {
  return actor?.role === 'patient';
}

/** For a booking that starts at a slot. Staff may pass over its rules, and take a room outside its hours. */
export async function assertFits(
  scope: Scope,
  resource: ResourceRow,
  slot: CalendarSlot,
  shape: Shape,
): Promise<void> {
  const binding = keepsGap(scope)
    ? { ...shape, keepsGap: true }
    : { ...shape, keepsGap: false, eligibility: undefined, needs: undefined };
  if (!isEligible(slot, binding.eligibility))
    throw new CallUs('not-offered', 'This cannot be arranged online.', scope.clinic.phone);
  if ((await slotsThatFit(scope, [resource], [slot], binding)).length === 0) throw slotTaken();
}

import { groupBy } from '../../../contract/group-by.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Span } from '../../platform/database/tables.js';

export interface Placed extends Span {
  resourceId: string;
}

export function inOrderByResource<T extends Placed>(spans: readonly T[]): Map<string, T[]> {
  return groupBy(
    spans.toSorted((a, b) => a.start - b.start),
    (span) => span.resourceId,
  );
}

/** From the first start to the last end. */
export function spanAround(spans: readonly Span[]): Span {
  return spans.reduce(
    (all, span) => ({ start: Math.min(all.start, span.start), end: Math.max(all.end, span.end) }),
    { start: Infinity, end: -Infinity },
  );
}

export type Travelled = Span & { travelMinutes: number };

/** A home visit keeps its travel time clear on both sides. */
export function withTravel({ start, end, travelMinutes }: Travelled): Span {
  return { start: start - travelMinutes * MINUTE, end: end + travelMinutes * MINUTE };
}

/**
 * True if two things on one calendar overlap, or leave too little time between them: for the longer of their
 * travel times, since one journey serves both, or for the gap.
 */
export function areTooClose(a: Travelled, b: Travelled, gapMinutes = 0): boolean {
  const least = Math.max(a.travelMinutes, b.travelMinutes, gapMinutes) * MINUTE;
  return a.start < b.end + least && b.start < a.end + least;
}

export function hasSameTime(a: Placed, b: Placed): boolean {
  return a.resourceId === b.resourceId && a.start === b.start && a.end === b.end;
}

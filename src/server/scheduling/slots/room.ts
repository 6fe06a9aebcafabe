import { inOrderByResource, type Placed } from '../free-time/spans.js';

/** Sorts wanted spans into those that fit and those that overlap taken time or an earlier fit. */
export function splitByRoom<T extends Placed>(
  wanted: readonly T[],
  taken: readonly Placed[],
): { fitting: T[]; clashing: T[] } {
  const fitting: T[] = [];
  const clashing: T[] = [];
  const takenByResource = inOrderByResource(taken);

  for (const [resourceId, spans] of inOrderByResource(wanted)) {
    const obstacles = (takenByResource.get(resourceId) ?? []).values();
    let obstacle = obstacles.next().value;
    let filledUntil = -Infinity;
    for (const span of spans) {
      while (obstacle && obstacle.end <= span.start) obstacle = obstacles.next().value;
      if (span.start < filledUntil || (obstacle && obstacle.start < span.end)) {
        clashing.push(span);
      } else {
        fitting.push(span);
        filledUntil = span.end;
      }
    }
  }
  return { fitting, clashing };
}

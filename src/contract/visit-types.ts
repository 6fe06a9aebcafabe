import type { VisitType } from './schemas/visit-types.js';

export function offers(
  { resourceIds }: Pick<VisitType, 'resourceIds'>,
  resourceId: string,
): boolean {
  return resourceIds?.includes(resourceId) ?? true;
}

/** In person, and with nothing more than the doctor's own time. */
export function isOrdinary({ mode, needs }: Pick<VisitType, 'mode' | 'needs'>): boolean {
  return mode === 'in-person' && needs.length === 0;
}

/** A different one from each list, taking the earliest that leaves a choice in the others. */
export function oneOfEach(lists: string[][]): string[] | undefined {
  const [first, ...rest] = lists;
  if (!first) return [];
  // The other lists can take away only so many, so one more than that is enough to try.
  for (const id of [...new Set(first)].slice(0, lists.length)) {
    const others = oneOfEach(rest.map((ids) => ids.filter((other) => other !== id)));
    if (others) return [id, ...others];
  }
  return undefined;
}

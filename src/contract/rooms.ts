import type { Resource } from './schemas/resources.js';
import type { VisitType } from './schemas/visit-types.js';

/** A room comes with the visits that need it. Patients do not choose one, unless a type of visit is its own. */
export function isRoom({ id, kind }: Resource, visitTypes: VisitType[]): boolean {
  const types = visitTypes.filter(({ archived }) => !archived);
  return (
    kind === 'facility' &&
    types.some(({ needs }) => needs.flat().includes(id)) &&
    !types.some(({ resourceIds }) => resourceIds?.includes(id))
  );
}

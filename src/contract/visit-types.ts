import type { VisitType } from './schemas/visit-types.js';

export function offers(
  { resourceIds }: Pick<VisitType, 'resourceIds'>,
  resourceId: string,
): boolean {
  return resourceIds?.includes(resourceId) ?? true;
}

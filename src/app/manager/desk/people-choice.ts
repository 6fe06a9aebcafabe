import type { Resource } from '../../../contract/schemas/resources';
import type { ResourceGroup } from '../../session/clinic.service';

/** The calendars that the filters leave. An address may be old, so an id that is gone counts as none. */
export interface PeopleChoice {
  departmentId: string | undefined;
  /** Those who were picked by name, or nobody for everyone. */
  namedIds: string[];
  /** Those who can be picked. */
  candidates: Resource[];
  resources: Resource[];
  isNarrowed: boolean;
}

export function choosePeople(
  groups: ResourceGroup[],
  department: string | undefined,
  people: string | undefined,
): PeopleChoice {
  const group = groups.find(({ id }) => id && id === department);
  const candidates = (group ? [group] : groups).flatMap(({ resources }) => resources);
  const named = candidates.filter(({ id }) => people?.split(',').includes(id));
  return {
    departmentId: group?.id,
    namedIds: named.map(({ id }) => id),
    candidates,
    resources: named.length > 0 ? named : candidates,
    isNarrowed: group !== undefined || named.length > 0,
  };
}

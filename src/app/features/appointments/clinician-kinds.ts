import { groupBy } from '../../../contract/group-by';
import type { Resource } from '../../../contract/schemas/resources';
import { capitalised } from '../../../contract/wording';
import { words } from '../../language/words';

export interface ClinicianKind {
  /** What a list of calendars and departments calls it. No id has a colon. */
  id: string;
  name: string;
  resources: Resource[];
}

/** People by their title, such as GPs and nurses. There are none where all have the same. */
export function kindsAmong(resources: Resource[]): ClinicianKind[] {
  const nameOf = (resource?: Resource): string => capitalised(resource?.title || words().doctor);
  const people = resources.filter(({ kind }) => kind === 'doctor');
  const kinds = [...groupBy(people, (person) => nameOf(person).toLowerCase())].map(
    ([title, alike]) => ({ id: `title:${title}`, name: nameOf(alike[0]), resources: alike }),
  );
  return kinds.length > 1 ? kinds : [];
}

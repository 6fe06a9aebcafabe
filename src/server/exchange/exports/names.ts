import { allSites } from '../../directory/sites/queries.js';
import type { Scope } from '../../platform/scope/context.js';

/** By id, archived ones too. A file is read away from the portal, where an id says nothing. */
export async function namesIn(
  scope: Scope,
  source: 'resources' | 'visitTypes' | 'sites',
): Promise<Map<string | null, string>> {
  const rows =
    source === 'sites'
      ? await allSites(scope)
      : await scope.db.selectFrom(source).select(['id', 'name']).execute();
  return new Map(rows.map(({ id, name }) => [id, name]));
}

/** A Location is a facility or a site. */
import { sql } from 'kysely';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Site } from '../../../contract/schemas/sites.js';
import { allSites } from '../../directory/sites/queries.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import type { Scope } from '../../platform/scope/context.js';
import type { Condition } from './parameters.js';
import { type FhirResource, toLocation, toSiteLocation } from './resources.js';

interface LocationRow {
  id: string;
  name: string;
  version: number;
  archived: number;
}

/** None until the clinic has a second site, so that every Location of a small clinic has a Schedule. */
export async function sitesShown(scope: Scope): Promise<Site[]> {
  const sites = await allSites(scope);
  return sites.length > 1 ? sites : [];
}

export async function pageOfLocations(
  scope: Scope,
  where: Condition,
  query: PageQuery,
): Promise<Page<FhirResource>> {
  const sites = await sitesShown(scope);
  // The first site may go by the clinic's name, which its row does not hold.
  const parts = [
    sql`select id, name, version, archived from resources where kind = 'facility'`,
    ...sites.map(({ id, name }) => sql`select ${id}, ${name}, 0, 0`),
  ];
  const locations = scope.db
    .selectFrom(sql<LocationRow>`(${sql.join(parts, sql` union all `)})`.as('locations'))
    .selectAll()
    .where(where);
  const page = await fetchPage(
    locations,
    { table: 'locations', column: 'name', type: 'text' },
    query,
  );
  return mapPage(page, (row) => {
    const site = sites.find(({ id }) => id === row.id);
    return site
      ? toSiteLocation(site, scope.clinic.phone)
      : toLocation({ ...row, archived: row.archived === 1 });
  });
}

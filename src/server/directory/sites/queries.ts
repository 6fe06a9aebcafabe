import type { Site } from '../../../contract/schemas/sites.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db } from '../../platform/database/tables.js';
import { fieldProblem, notFound } from '../../platform/problems/problem.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { SiteRow } from './table.js';

export function toSite({ clinic }: Pick<OpenScope, 'clinic'>, row: SiteRow): Site {
  return {
    ...row,
    name: row.name || clinic.name,
    address: row.id === FIRST_SITE ? clinic.address : row.address,
    archived: row.archived === 1,
  };
}

const siteById = precompiled((db, { id }: { id: string }) =>
  db.selectFrom('sites').selectAll().where('id', '=', id),
);

export async function findSiteRow(db: Db, id: string): Promise<SiteRow> {
  const [row] = await siteById(db, { id });
  if (!row) throw notFound('site');
  return row;
}

export async function findSite(scope: OpenScope, id: string): Promise<Site> {
  return toSite(scope, await findSiteRow(scope.db, id));
}

/** Archived ones too. The first site comes first, and the others by name. */
export async function allSites(scope: OpenScope): Promise<Site[]> {
  const rows = await scope.db
    .selectFrom('sites')
    .selectAll()
    .orderBy('name')
    .orderBy('id')
    .execute();
  return rows
    .sort((a, b) => Number(b.id === FIRST_SITE) - Number(a.id === FIRST_SITE))
    .map((row) => toSite(scope, row));
}

export async function archivedSiteIds(db: Db): Promise<Set<string>> {
  const rows = await db.selectFrom('sites').select('id').where('archived', '=', 1).execute();
  return new Set(rows.map(({ id }) => id));
}

/** For a site that something new is to be put at. */
export async function assertSiteInUse(db: Db, id: string, field = 'siteId'): Promise<void> {
  const [row] = await siteById(db, { id });
  if (!row) throw fieldProblem(field, 'That site was not found.');
  if (row.archived) throw fieldProblem(field, `${row.name} is archived.`, 'archived');
}

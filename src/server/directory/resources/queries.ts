import { type RawBuilder, type SelectQueryBuilder, sql, type SqlBool } from 'kysely';
import { can } from '../../../contract/permissions.js';
import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import type { Resource, ResourceQuery } from '../../../contract/schemas/resources.js';
import type { Shift } from '../../../contract/shifts.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { fetchPage, mapPage } from '../../platform/database/paging.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { fieldProblem, notFound } from '../../platform/problems/problem.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ResourceRow } from './table.js';

type FullRow = ResourceRow & { email: string | null };

export function shiftsOf(resource: Pick<ResourceRow, 'shifts'>): Shift[] {
  return JSON.parse(resource.shifts) as Shift[];
}

/** Where it has shifts. One with none is tied to no site. */
export function sitesOf(resource: Pick<ResourceRow, 'shifts'>): Set<string> {
  return new Set(shiftsOf(resource).map(({ siteId }) => siteId ?? FIRST_SITE));
}

/** A room never leaves its site. */
export function isRoomElsewhere(
  resource: Pick<ResourceRow, 'kind' | 'shifts'>,
  siteId: string,
): boolean {
  const sites = sitesOf(resource);
  return resource.kind === 'facility' && sites.size > 0 && !sites.has(siteId);
}

function withEmails(db: Db): SelectQueryBuilder<Tables, 'resources', FullRow> {
  return db
    .selectFrom('resources')
    .selectAll()
    .select((eb) =>
      eb.selectFrom('accounts').select('email').whereRef('id', '=', 'accountId').as('email'),
    );
}

function toResource({ actor }: OpenScope, row: FullRow): Resource {
  const { id, kind, name, title, departmentId, slotMinutes, gapMinutes, version } = row;
  return {
    ...{ id, kind, name, title, departmentId, slotMinutes, gapMinutes, version },
    online: row.online === 1,
    archived: row.archived === 1,
    siteIds: [...sitesOf(row)],
    ...(can(actor, 'see-calendars') && { shifts: shiftsOf(row), keepWeeks: row.keepWeeks }),
    ...(can(actor, 'manage-clinic') && { email: row.email }),
  };
}

export async function describeResource(scope: OpenScope, id: string): Promise<Resource> {
  return toResource(
    scope,
    await withEmails(scope.db).where('id', '=', id).executeTakeFirstOrThrow(),
  );
}

export async function listResources(
  scope: OpenScope,
  query: ResourceQuery,
): Promise<Page<Resource>> {
  const isStaff = can(scope.actor, 'see-calendars');
  const online = isStaff ? sql`` : sql`and online = 1`;
  return pageOfResources(
    scope,
    sql`archived <= ${isStaff && query.includeArchived ? 1 : 0} ${online}`,
    query,
  );
}

export async function pageOfResources(
  scope: OpenScope,
  where: RawBuilder<SqlBool>,
  query: PageQuery,
): Promise<Page<Resource>> {
  const resources = withEmails(scope.db).where(where);
  const page = await fetchPage(
    resources,
    { table: 'resources', column: 'name', type: 'text' },
    query,
  );
  return mapPage(page, (row) => toResource(scope, row));
}

export async function findResources(db: Db, ids: readonly string[]): Promise<ResourceRow[]> {
  const [first, second] = ids;
  if (first === undefined) return [];
  if (second === undefined) return [await findResource(db, first)];
  const rows = await db.selectFrom('resources').selectAll().where('id', 'in', ids).execute();
  if (rows.length < new Set(ids).size) throw notFound('calendar');
  return rows;
}

const resourceById = precompiled((db, { id }: { id: string }) =>
  db.selectFrom('resources').selectAll().where('id', '=', id),
);

export async function findResource(db: Db, id: string): Promise<ResourceRow> {
  const [row] = await resourceById(db, { id });
  if (!row) throw notFound('calendar');
  return row;
}

/** For the visit types that a shift or a slot is kept for. */
export async function assertTypesExist(
  db: Db,
  ids: string[] | null | undefined,
  field: string,
): Promise<void> {
  if (!ids) return;
  const found = await db.selectFrom('visitTypes').select('id').where('id', 'in', ids).execute();
  if (found.length < new Set(ids).size)
    throw fieldProblem(field, 'One of those visit types was not found.');
}

/** For a column that holds a list of calendars. */
export async function namesOfResources(db: Db, ids: string[]): Promise<string[]> {
  return (await findResources(db, ids)).map(({ name }) => name);
}

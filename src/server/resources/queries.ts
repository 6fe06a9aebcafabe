import { can } from '../../contract/permissions.js';
import type { Page, PageQuery } from '../../contract/schemas/common.js';
import type { Department, Resource } from '../../contract/schemas/resources.js';
import type { Shift } from '../../contract/shifts.js';
import type { OpenScope } from '../context.js';
import { fetchPage, mapPage } from '../database/paging.js';
import type { Db, ResourceRow } from '../database/tables.js';
import { notFound } from '../problem.js';

export function shiftsOf(resource: ResourceRow): Shift[] {
  return JSON.parse(resource.shifts) as Shift[];
}

export function toResource({ actor }: OpenScope, row: ResourceRow, email: string | null): Resource {
  const { id, kind, name, departmentId, slotMinutes, version } = row;
  return {
    ...{ id, kind, name, departmentId, slotMinutes, version },
    ...(can(actor, 'see-calendars') && { shifts: shiftsOf(row) }),
    ...(can(actor, 'manage-clinic') && { email }),
  };
}

export async function listResources(scope: OpenScope, query: PageQuery): Promise<Page<Resource>> {
  const resources = scope.db
    .selectFrom('resources')
    .leftJoin('accounts', 'accounts.id', 'resources.accountId')
    .selectAll('resources')
    .select('accounts.email');
  const page = await fetchPage(
    resources,
    { table: 'resources', column: 'name', type: 'text' },
    query,
  );
  return mapPage(page, (row) => toResource(scope, row, row.email));
}

export function listDepartments({ db }: OpenScope, query: PageQuery): Promise<Page<Department>> {
  const departments = db.selectFrom('departments').select(['id', 'name']);
  return fetchPage(departments, { table: 'departments', column: 'name', type: 'text' }, query);
}

export async function findResources(db: Db, ids: readonly string[]): Promise<ResourceRow[]> {
  const rows = await db.selectFrom('resources').selectAll().where('id', 'in', ids).execute();
  if (rows.length < new Set(ids).size) throw notFound('doctor or facility');
  return rows;
}

export async function assertResourcesExist(db: Db, ids: readonly string[]): Promise<void> {
  await findResources(db, ids);
}

export async function assertDepartmentExists(db: Db, id: string): Promise<void> {
  const row = await db
    .selectFrom('departments')
    .select('id')
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('department');
}

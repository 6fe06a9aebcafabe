import type { Page, PageQuery } from '../../../contract/schemas/common.js';
import { fetchPage } from '../../platform/database/paging.js';
import type { Db } from '../../platform/database/tables.js';
import { notFound } from '../../platform/problems/problem.js';
import type { DepartmentRow } from './table.js';

export function listDepartments(db: Db, query: PageQuery): Promise<Page<DepartmentRow>> {
  return fetchPage(
    db.selectFrom('departments').selectAll(),
    { table: 'departments', column: 'name', type: 'text' },
    query,
  );
}

export async function findDepartment(db: Db, id: string): Promise<DepartmentRow> {
  const row = await db
    .selectFrom('departments')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('department');
  return row;
}

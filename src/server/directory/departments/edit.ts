import { can } from '../../../contract/permissions.js';
import type { VersionQuery } from '../../../contract/schemas/common.js';
import type { Department, DepartmentFields } from '../../../contract/schemas/resources.js';
import {
  deleteRecord,
  insertRecord,
  type RecordRules,
  updateRecord,
} from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { assertVersion, Problem } from '../../platform/problems/problem.js';
import { findDepartment } from './queries.js';

export const departmentRules: RecordRules<'departments'> = {
  table: 'departments',
  mayChange: (actor) => can(actor, 'manage-clinic'),

  async check({ db }, before, after) {
    if (!before || after) return;
    const member = await db
      .selectFrom('resources')
      .select('name')
      .where('departmentId', '=', before.id)
      .executeTakeFirst();
    if (member)
      throw new Problem('in-use', `${member.name} is still in ${before.name}. Move them first.`);
  },
};

export function addDepartment(write: Write, { name }: DepartmentFields): Promise<Department> {
  return insertRecord(write, departmentRules, newRow<'departments'>({ name }));
}

export async function renameDepartment(
  write: Write,
  id: string,
  { name, version }: DepartmentFields,
): Promise<Department> {
  const row = await findDepartment(write.db, id);
  assertVersion(row, version);
  return updateRecord(write, departmentRules, row, { name });
}

export async function deleteDepartment(
  write: Write,
  id: string,
  { version }: VersionQuery,
): Promise<void> {
  const row = await findDepartment(write.db, id);
  assertVersion(row, version);
  await deleteRecord(write, departmentRules, row);
}

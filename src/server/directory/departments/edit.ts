import type { VersionQuery } from '../../../contract/schemas/common.js';
import type { Department, DepartmentFields } from '../../../contract/schemas/resources.js';
import { deleteRecord, insertRecord, updateRecord } from '../../journal/records.js';
import { newRow, type Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { findDepartment } from './queries.js';
import { departmentTable } from './table.js';

export function addDepartment(write: Write, { name }: DepartmentFields): Promise<Department> {
  return insertRecord(write, departmentTable, newRow<'departments'>({ name }));
}

export async function renameDepartment(
  write: Write,
  id: string,
  { name, version }: DepartmentFields,
): Promise<Department> {
  const row = await findDepartment(write.db, id);
  assertVersion(row, version);
  return updateRecord(write, departmentTable, row, { name });
}

export async function deleteDepartment(
  write: Write,
  id: string,
  { version }: VersionQuery,
): Promise<void> {
  const row = await findDepartment(write.db, id);
  assertVersion(row, version);
  await deleteRecord(write, departmentTable, row);
}

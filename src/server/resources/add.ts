import type {
  Department,
  NewDepartment,
  NewResource,
  Resource,
} from '../../contract/schemas/resources.js';
import { DEFAULT_SHIFTS, DEFAULT_SLOT_MINUTES } from '../../contract/shifts.js';
import { inviteStaff } from '../accounts/staff.js';
import type { ResourceRow } from '../database/tables.js';
import { newRow, type Write } from '../journal/write.js';
import { assertDepartmentExists, toResource } from './queries.js';

export function addDepartment(write: Write, { name }: NewDepartment): Promise<Department> {
  return write.insert('departments', { name });
}

export function newResourceRow(input: NewResource, accountId: string | null): ResourceRow {
  return newRow<'resources'>({
    kind: input.kind,
    name: input.name,
    departmentId: input.departmentId ?? null,
    accountId,
    slotMinutes: input.slotMinutes ?? DEFAULT_SLOT_MINUTES,
    shifts: JSON.stringify(input.shifts ?? DEFAULT_SHIFTS),
  });
}

export async function addResource(
  write: Write,
  input: NewResource,
  publicUrl: URL,
): Promise<Resource> {
  const { name, email, departmentId } = input;
  if (departmentId) await assertDepartmentExists(write.db, departmentId);
  const invited = email && (await inviteStaff(write, { name, email, role: 'doctor' }, publicUrl));
  const row = newResourceRow(input, invited ? invited.accountId : null);
  await write.insertRows('resources', [row]);
  return toResource(write, row, email ?? null);
}

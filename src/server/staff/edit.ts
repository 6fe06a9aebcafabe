import type { StaffChanges, StaffMember } from '../../contract/schemas/staff.js';
import { flagOf } from '../database/tables.js';
import { updateRecord } from '../journal/records.js';
import type { Write } from '../journal/write.js';
import { assertVersion, fieldProblem } from '../problem.js';
import { describeStaff, findStaff } from './queries.js';
import { staffRules } from './rules.js';

export async function editStaff(
  write: Write,
  id: string,
  { version, name, role, active }: StaffChanges,
): Promise<StaffMember> {
  const row = await findStaff(write.db, id);
  assertVersion(row, version);
  if (role === 'doctor' && (await describeStaff(write.db, id)).resourceId === null) {
    throw fieldProblem(
      'role',
      `Only someone who was invited with a calendar can be a ${write.words.doctor}.`,
    );
  }
  await updateRecord(write, staffRules, row, { name, role, active: flagOf(active) });
  return describeStaff(write.db, id);
}

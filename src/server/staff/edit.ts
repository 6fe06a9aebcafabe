import type { StaffChanges, StaffMember } from '../../contract/schemas/staff.js';
import { endSessions } from '../accounts/passwords.js';
import type { Actor } from '../context.js';
import { flagOf } from '../database/tables.js';
import { updateRecord } from '../journal/records.js';
import type { Write } from '../journal/write.js';
import { assertVersion, fieldProblem, Problem } from '../problem.js';
import { removeTotp } from '../totp/factors.js';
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

/** For someone who has lost their phone and their recovery codes. */
export async function resetTotp(write: Write<Actor | null>, id: string): Promise<StaffMember> {
  if (id === write.actor?.id)
    throw new Problem('forbidden', 'Turn your own off under Sign-in security, with your password.');
  write.relyOn('staff', [await findStaff(write.db, id)]);
  await removeTotp(write.db, id);
  await endSessions(write.db, id);
  return describeStaff(write.db, id);
}

import type { StaffChanges, StaffMember } from '../../contract/schemas/staff.js';
import { endSessions } from '../accounts/passwords.js';
import { settleKeys } from '../api-keys/keys.js';
import type { Actor, Scope } from '../context.js';
import { flagOf } from '../database/tables.js';
import { updateRecord } from '../journal/records.js';
import type { Write } from '../journal/write.js';
import { assertVersion, fieldProblem, Problem } from '../problem.js';
import { editResource } from '../resources/edit.js';
import { removeTotp } from '../totp/factors.js';
import { stopWebhooksOf } from '../webhooks/endpoints.js';
import { describeStaff, findStaff } from './queries.js';
import { manages, staffRules } from './rules.js';

export async function editStaff(
  write: Write,
  id: string,
  { version, name, role, active, keepKeys = false, stopWebhooks, stopBooking }: StaffChanges,
): Promise<StaffMember> {
  const row = await findStaff(write.db, id);
  assertVersion(row, version);
  if (role === 'doctor') await assertHasCalendar(write, id);
  const after = await updateRecord(write, staffRules, row, { name, role, active: flagOf(active) });
  if ((row.active && !after.active) || (manages(row) && !manages(after))) {
    await settleKeys(write, id, { keep: keepKeys });
    if (stopWebhooks) await stopWebhooksOf(write.db, id);
  }
  const member = await describeStaff(write.db, id);
  if (stopBooking && member.resourceId)
    await editResource(write, member.resourceId, { online: false });
  return member;
}

export async function assertHasCalendar({ db, words }: Scope, id: string): Promise<void> {
  if ((await describeStaff(db, id)).resourceId === null)
    throw fieldProblem(
      'role',
      `Only someone who was invited with a calendar can be a ${words.doctor}.`,
    );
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

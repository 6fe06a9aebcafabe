import type { StaffChanges, StaffMember } from '../../../contract/schemas/staff.js';
import { endSessions } from '../../access/accounts/passwords.js';
import { settleKeys } from '../../access/api-keys/keys.js';
import { describeStaff, findStaff } from '../../access/staff/queries.js';
import { manages, staffRules } from '../../access/staff/rules.js';
import { removeTotp } from '../../access/totp/factors.js';
import { editResource } from '../../directory/resources/edit.js';
import { stopWebhooksOf } from '../../exchange/webhooks/endpoints.js';
import { updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { flagOf } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { Actor, Scope } from '../../platform/scope/context.js';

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

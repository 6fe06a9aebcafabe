import type { Invitation, LinkDelivery, StaffLink } from '../../../contract/schemas/staff.js';
import { invitationMail, passwordResetMail } from '../../access/accounts/mails.js';
import { newPasswordLink } from '../../access/accounts/passwords.js';
import { findAccount, insertAccount } from '../../access/accounts/queries.js';
import { describeStaff, findStaff } from '../../access/staff/queries.js';
import { type StaffRow, staffTable } from '../../access/staff/table.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { queueMail } from '../../platform/outbox/queue.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { endAccess } from '../revocation/grants.js';

type AnyWrite = Write<Actor | null>;

/** Makes the account, or takes back into service one whose invitation was undone or that has left. */
export async function addStaff(
  write: AnyWrite,
  { name, email, role }: Invitation,
): Promise<StaffRow> {
  if (write.actor?.key)
    throw fieldProblem(
      'email',
      'An API key cannot make an account. Leave the email out.',
      'forbidden',
    );
  const known = await findAccount(write.db, 'email', email);
  if (known?.active) {
    const owner = known.role === 'patient' ? 'a patient' : known.name;
    throw fieldProblem(
      'email',
      `That email address belongs to the account of ${owner}.`,
      'already-exists',
    );
  }
  const values = { name, role, active: 1 } as const;
  if (known) {
    // The address may be someone else's by now, and the role another.
    await endAccess(write, 'new-invitation', { accountIds: [known.id], patientIds: [] });
    return updateRecord(write, staffTable, await findStaff(write.db, known.id), values);
  }
  return insertRecord(write, staffTable, {
    id: await insertAccount(write, { name, email }),
    version: 1,
    ...values,
  });
}

export async function inviteStaff(
  write: AnyWrite,
  input: Invitation,
  publicUrl: URL,
): Promise<StaffLink> {
  const { id } = await addStaff(write, input);
  const link = await newPasswordLink(write, id, publicUrl);
  if (input.sendMail !== false)
    await queueMail(write, input.email, invitationMail(write.clinic.name, input.name, link));
  return { ...(await describeStaff(write.db, id)), link };
}

/** The old password works until the new one is set, so a reset made by mistake locks nobody out. */
export async function resetPassword(
  write: AnyWrite,
  id: string,
  { sendMail }: LinkDelivery,
  publicUrl: URL,
): Promise<StaffLink> {
  const row = await findStaff(write.db, id);
  if (!row.active)
    throw new Problem('archived', `${row.name} is deactivated. Reactivate them first.`);
  const member = await describeStaff(write.db, id);
  const link = await newPasswordLink(write, id, publicUrl);
  if (sendMail !== false)
    await queueMail(write, member.email, passwordResetMail(write.clinic.name, row.name, link));
  write.relyOn('staff', [row]);
  return { ...member, link };
}

import type { NewResource, Resource } from '../../../contract/schemas/resources.js';
import type { StaffMember } from '../../../contract/schemas/staff.js';
import { describeResource, findResource } from '../../directory/resources/queries.js';
import { newResourceRow } from '../../directory/resources/rows.js';
import { resourceTable } from '../../directory/resources/table.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { assertNotArchived, fieldProblem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { inviteStaff } from './invite.js';

export async function addResource(
  write: Write<Actor | null>,
  input: NewResource,
  publicUrl: URL,
): Promise<Resource> {
  const { name, email } = input;
  const invited = email
    ? await inviteStaff(write, { name, email, role: 'doctor' }, publicUrl)
    : null;
  if (invited?.resourceId) {
    throw fieldProblem(
      'email',
      'That address belongs to a calendar that exists. Restore that one.',
      'already-exists',
    );
  }
  const row = await insertRecord(write, resourceTable, newResourceRow(input, invited?.id ?? null));
  return describeResource(write, row.id);
}

/** Ties a doctor's account to a calendar that has none, or else to a new one. */
export async function giveCalendar(
  write: Write,
  doctor: StaffMember,
  resourceId: string | undefined,
): Promise<void> {
  if (doctor.resourceId) return assertNotArchived(await findResource(write.db, doctor.resourceId));
  if (!resourceId) {
    await insertRecord(
      write,
      resourceTable,
      newResourceRow({ kind: 'doctor', name: doctor.name }, doctor.id),
    );
    return;
  }
  const row = await findResource(write.db, resourceId);
  assertNotArchived(row);
  if (row.kind !== 'doctor' || row.accountId) {
    throw fieldProblem('resourceId', `${row.name} is a facility, or already has an account.`);
  }
  await updateRecord(write, resourceTable, row, { accountId: doctor.id });
}

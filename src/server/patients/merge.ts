import type { Merge, Patient } from '../../contract/schemas/patients.js';
import { updateAppointment } from '../appointments/rules.js';
import { appointmentIsLive } from '../database/spans.js';
import { type Change, changesTo } from '../journal/changes.js';
import type { Write } from '../journal/write.js';
import { assertNotArchived, fieldProblem, Problem } from '../problem.js';
import { findPatientToEdit, updatePatient } from './edit.js';
import { describePatient } from './queries.js';

/** The record that stays gets the duplicate's visits, and whatever details it lacked. */
export async function mergePatients(
  write: Write,
  id: string,
  { duplicateId, version }: Merge,
): Promise<Patient> {
  if (duplicateId === id) throw fieldProblem('duplicateId', 'Choose a different record to merge.');
  const kept = await findPatientToEdit(write, id, version);
  const duplicate = await findPatientToEdit(write, duplicateId);
  assertNotArchived(kept);
  if (kept.accountId && duplicate.accountId && kept.accountId !== duplicate.accountId) {
    throw new Problem(
      'in-use',
      'These records belong to two different accounts. Unlink one of them first.',
    );
  }

  const visits = await write.db
    .selectFrom('appointments')
    .selectAll()
    .where('patientId', '=', duplicateId)
    .execute();
  for (const visit of visits) await updateAppointment(write, visit, { patientId: id });

  const entries = await write.db
    .selectFrom('waitlist')
    .selectAll()
    .where('patientId', '=', duplicateId)
    .execute();
  for (const entry of entries) await write.update('waitlist', entry, { patientId: id });

  const phone = kept.phone ?? duplicate.phone;
  await updatePatient(write, kept, {
    phone,
    otherPhone: [kept.otherPhone, duplicate.phone, duplicate.otherPhone].find(
      (other) => other && other !== phone,
    ),
    smsConsent: (kept.phone ? kept : duplicate).smsConsent,
    language: kept.language ?? duplicate.language,
    email: kept.email ?? duplicate.email,
    birthDate: kept.birthDate ?? duplicate.birthDate,
    accountId: kept.accountId ?? duplicate.accountId,
    erasureAskedAt: kept.erasureAskedAt ?? duplicate.erasureAskedAt,
  });
  await updatePatient(write, duplicate, { archived: 1, mergedInto: id, accountId: null });
  return describePatient(write, id);
}

/** Nobody can tell which of the two records a later booking was meant for. */
export async function assertNothingBookedSince(
  { db }: Write,
  { latestSeq }: { latestSeq: number },
  changes: Change[],
): Promise<void> {
  const keptIds = changesTo('patients', changes).flatMap(({ after }) => after?.mergedInto ?? []);
  if (keptIds.length === 0) return;
  const booking = await db
    .selectFrom('journalChanges')
    .innerJoin('appointments', 'appointments.id', 'rowId')
    .select('rowId')
    .where('journalChanges.patientId', 'in', keptIds)
    .where('entrySeq', '>', latestSeq)
    .where('before', 'is', null)
    .where(appointmentIsLive)
    .executeTakeFirst();
  if (booking)
    throw new Problem(
      'changed-since',
      'An appointment has been booked on the merged record since.',
    );
}

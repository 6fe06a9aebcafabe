import type { Merge, Patient } from '../../../contract/schemas/patients.js';
import { findPatientToEdit, updatePatient } from '../../directory/patients/edit.js';
import { describePatient } from '../../directory/patients/queries.js';
import { nameForm } from '../../directory/patients/search-keys.js';
import type { PatientRow } from '../../directory/patients/table.js';
import { type Change, changesTo } from '../../journal/changes.js';
import type { Entry } from '../../journal/history.js';
import { revertRows } from '../../journal/undo/revert.js';
import type { Write } from '../../journal/write.js';
import { assertNotArchived, fieldProblem, Problem } from '../../platform/problems/problem.js';
import { appointmentIsLive } from '../../scheduling/appointments/conditions.js';
import { updateAppointment } from '../../scheduling/appointments/rules.js';

/** The record that stays gets the duplicate's visits, and whatever details it lacked. */
export async function mergePatients(
  write: Write,
  id: string,
  { duplicateId, linkAccount = true, version }: Merge,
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

  const dropsAccount = !linkAccount && kept.accountId !== duplicate.accountId;
  await updatePatient(write, kept, {
    ...(dropsAccount ? detailsWithoutAccount(kept, duplicate) : detailsOf(kept, duplicate)),
    ...filingOf(kept, duplicate),
  });
  await updatePatient(write, duplicate, { archived: 1, mergedInto: id, accountId: null });
  return describePatient(write, id);
}

/** The first record's details, with its gaps filled from the second. */
function detailsOf(first: PatientRow, second: PatientRow): Partial<PatientRow> {
  const { phone, smsConsent, smsStoppedAt, landline } = first.phone ? first : second;
  return {
    ...{ phone, smsConsent, smsStoppedAt, landline },
    otherPhone:
      [first.otherPhone, second.phone, second.otherPhone].find(
        (other) => other && other !== phone,
      ) ?? null,
    language: first.language ?? second.language,
    email: first.email ?? second.email,
    address: first.address ?? second.address,
    birthDate: first.birthDate ?? second.birthDate,
    accountId: first.accountId ?? second.accountId,
    erasureAskedAt: first.erasureAskedAt ?? second.erasureAskedAt,
  };
}

/** What the clinic has noted, whoever's account it is. No alert is lost, and no former surname comes back. */
function filingOf(kept: PatientRow, duplicate: PatientRow): Partial<PatientRow> {
  const fitsName = kept.searchName.includes(nameForm(duplicate.surname ?? ''));
  const alerts = [kept.alert, duplicate.alert].flatMap((alert) => alert?.split('\n') ?? []);
  return {
    number: kept.number ?? duplicate.number,
    surname: kept.surname ?? (fitsName ? duplicate.surname : null),
    alert: [...new Set(alerts)].join('\n') || null,
  };
}

/** The online account may be a stranger's, so its record's contact details and request for erasure are dropped. */
function detailsWithoutAccount(kept: PatientRow, duplicate: PatientRow): Partial<PatientRow> {
  const [online, known] = kept.accountId ? [kept, duplicate] : [duplicate, kept];
  return detailsOf(known, { ...known, birthDate: online.birthDate, language: online.language });
}

/** A redo moves only what the merge moved, so anything added to the duplicate since would be left out of sight. */
async function assertNothingLeftBehind({ db }: Write, changes: Change[]): Promise<void> {
  for (const { id, after } of changesTo('patients', changes)) {
    if (!after?.mergedInto) continue;
    const left = db
      .selectFrom('appointments')
      .select('id')
      .where('patientId', '=', id)
      .where('withdrawn', '=', 0)
      .union(
        db
          .selectFrom('waitlist')
          .select('id')
          .where('patientId', '=', id)
          .where('state', '=', 'waiting'),
      );
    if (await left.executeTakeFirst())
      throw new Problem(
        'changed-since',
        'The duplicate has been booked or put on the waitlist since. Merge the records anew.',
      );
  }
}

/** Nobody can tell which of the two records a later booking was meant for. */
async function assertNothingBookedSince(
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

export async function revertMerge(write: Write, entry: Entry, changes: Change[]): Promise<number> {
  await assertNothingBookedSince(write, entry, changes);
  await revertRows(write, entry, changes);
  await assertNothingLeftBehind(write, write.changes);
  return 0;
}

import type {
  AccountLink,
  NewPatient,
  Patient,
  PatientChanges,
} from '../../../contract/schemas/patients.js';
import { accountOf, findAccount } from '../../access/accounts/queries.js';
import { withValues } from '../../journal/changes.js';
import { insertRecord, updateRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { sequentialId } from '../../platform/database/ids.js';
import { flagOf } from '../../platform/database/tables.js';
import { CallUs } from '../../platform/languages/call-us.js';
import { assertVersion, fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { internationalNumber } from './phones.js';
import { countPatientsOf, describePatient, findPatient } from './queries.js';
import { changesOfRecords } from './record-history.js';
import { searchKeysOf } from './search-keys.js';
import { type PatientRow, patientTable } from './table.js';

export function newPatientRow(input: NewPatient, accountId: string | null): PatientRow {
  const { name, email = null, phone = null, otherPhone = null, birthDate = null } = input;
  const { initial, sortName, searchName, searchNumber, searchText } = searchKeysOf(input);
  // Without a spread, since an import makes 100,000 of these.
  return {
    id: sequentialId(),
    version: 1,
    name,
    email,
    phone,
    otherPhone,
    birthDate,
    number: input.number || null,
    address: input.address || null,
    surname: input.surname || null,
    alert: input.alert || null,
    initial,
    sortName,
    searchName,
    searchNumber,
    searchText,
    accountId,
    language: input.language ?? null,
    smsConsent: flagOf(input.smsConsent ?? false),
    smsStoppedAt: null,
    landline: 0,
    archived: 0,
    mergedInto: null,
    erasureAskedAt: null,
    erased: 0,
  };
}

export async function updatePatient(
  write: Write,
  row: PatientRow,
  values: Partial<PatientRow>,
): Promise<void> {
  const after = withValues(row, values);
  await updateRecord(write, patientTable, row, { ...after, ...searchKeysOf(after) });
}

/** A record that was merged away lives on in the other, and changes only by undoing the merge. */
export async function findPatientToEdit(
  write: Write,
  id: string,
  version?: number,
): Promise<PatientRow> {
  const row = await findPatient(write, id);
  assertVersion(row, version);
  if (row.mergedInto)
    throw new Problem('archived', `This record of ${row.name} has been merged into another.`);
  return row;
}

/** A record made by a patient account belongs to that account. A matching email alone never links the two. */
export async function addPatient(write: Write, input: NewPatient): Promise<Patient> {
  const { actor, clinic } = write;
  if (actor.role === 'patient' && (input.number || input.alert))
    throw new Problem('forbidden', 'Only the clinic can set a patient’s number or alert.');
  if (
    actor.role === 'patient' &&
    (await countPatientsOf(write.db, actor.id)) >= clinic.maxPatientsPerAccount
  ) {
    throw new CallUs(
      'too-many-people',
      `Your account has as many people as can be added online (${clinic.maxPatientsPerAccount}).`,
      clinic.phone,
    );
  }
  const row =
    actor.role === 'patient'
      ? newPatientRow(
          {
            email: actor.email,
            language: write.language === 'en' ? null : write.language,
            ...input,
          },
          actor.id,
        )
      : newPatientRow(input, null);
  await insertRecord(write, patientTable, row);
  return describePatient(write, row.id);
}

function nullIfEmpty(text: string | null | undefined): string | null | undefined {
  return text === '' ? null : text;
}

export async function editPatient(
  write: Write,
  id: string,
  { version, archived, smsConsent, ...details }: PatientChanges,
): Promise<Patient> {
  const row = await findPatientToEdit(write, id, version);
  const [oldNumber, newNumber] = [row, withValues(row, { phone: details.phone })].map(({ phone }) =>
    internationalNumber(phone, write.clinic.country),
  );
  // A new number or a new consent clears what Twilio reported earlier (a STOP, or a landline).
  const startsAfresh = oldNumber !== newNumber || (smsConsent === true && !row.smsConsent);
  await updatePatient(write, row, {
    ...details,
    number: nullIfEmpty(details.number),
    address: nullIfEmpty(details.address),
    surname: nullIfEmpty(details.surname),
    alert: nullIfEmpty(details.alert),
    ...(startsAfresh && { smsStoppedAt: null, landline: 0 }),
    archived: flagOf(archived),
    smsConsent: flagOf(smsConsent),
  });
  return describePatient(write, id);
}

/** An address without an account gets one, which only the owner of that mailbox can sign in to. */
export async function linkPatient(
  write: Write,
  id: string,
  { email, version }: AccountLink,
): Promise<Patient> {
  const row = await findPatientToEdit(write, id, version);
  let accountId: string | null = null;
  if (email) {
    const account = await accountOf(write, email);
    if (account.role !== 'patient')
      throw fieldProblem('email', 'That is a staff account. Use a personal address.');
    accountId = account.id;
  }
  const isLeaving = row.accountId !== null && row.accountId !== accountId;
  await updatePatient(write, row, {
    accountId,
    ...(isLeaving && (await withoutChannelsOfAccount(write, row))),
  });
  return describePatient(write, id);
}

/**
 * For a record that leaves an account: clears its email if that is the account's, and its consent to texts if the
 * account gave it. Messages would otherwise still reach the account's owner.
 */
async function withoutChannelsOfAccount(
  scope: Scope,
  row: PatientRow,
): Promise<Partial<PatientRow>> {
  const account = await findAccount(scope.db, 'id', row.accountId ?? '');
  const consents = (await changesOfRecords(scope, [row.id])).filter(
    ({ before, after }) =>
      after?.smsConsent &&
      after.phone === row.phone &&
      !(before?.smsConsent && before.phone === row.phone),
  );
  return {
    ...(row.email === account?.email && { email: null }),
    ...(consents.some(({ authorId }) => authorId === row.accountId) && { smsConsent: 0 }),
  };
}

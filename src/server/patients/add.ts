import type { NewPatient, Patient } from '../../contract/schemas/patients.js';
import { searchForm } from '../../contract/search.js';
import type { PatientRow } from '../database/tables.js';
import { newRow, type Write } from '../journal/write.js';
import { fieldProblem } from '../problem.js';
import { toPatient } from './queries.js';

export function newPatientRow(input: NewPatient, accountId: string | null): PatientRow {
  const { name, email = null, phone = null, birthDate = null } = input;
  return newRow<'patients'>({
    accountId,
    name,
    searchName: searchForm(name),
    email,
    phone,
    birthDate,
  });
}

/** A patient that a patient account makes joins that account. An email alone never links one. */
export async function addPatient(write: Write, input: NewPatient): Promise<Patient> {
  if (input.birthDate && input.birthDate > write.time.dateAt(write.now)) {
    throw fieldProblem('birthDate', 'A date of birth cannot be in the future.');
  }
  const { actor } = write;
  const row =
    actor.role === 'patient'
      ? newPatientRow({ email: actor.email, ...input }, actor.id)
      : newPatientRow(input, null);
  await write.insertRows('patients', [row]);
  return toPatient(row);
}

import type { Patient, PatientIdentity } from '../../../contract/schemas/patients';
import { words } from '../../language/words';

/** The least that tells one patient from a namesake: "Born 7 Jun 1980 · No. 1042". */
export function identityOf({ patientBirthDate, patientNumber }: PatientIdentity): string {
  return [
    patientBirthDate && $localize`Born ${words().date(patientBirthDate)}:date:`,
    patientNumber && $localize`No. ${patientNumber}:number:`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The same, with where they live and how to reach them. */
export function detailsOf(patient: Patient): string {
  const { birthDate, number, address, phone, otherPhone, email } = patient;
  return [
    identityOf({ patientBirthDate: birthDate, patientNumber: number }),
    address?.replace(/,?\s*\n\s*/g, ', '),
    phone ?? otherPhone,
    email,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Where a message to them goes, if anywhere. */
export function addressOf({
  accountEmail,
  email,
  smsConsent,
  landline,
  phone,
}: Patient): string | null {
  return accountEmail ?? email ?? (smsConsent && !landline ? phone : null);
}

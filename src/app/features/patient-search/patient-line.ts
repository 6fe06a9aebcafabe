import type { Patient, PatientIdentity } from '../../../contract/schemas/patients';
import { words } from '../../language/words';

/** What tells one patient from a namesake. */
export function detailsOf({ birthDate, phone, otherPhone, email }: Patient): string {
  return [birthDate && words().date(birthDate), phone ?? otherPhone, email]
    .filter(Boolean)
    .join(' · ');
}

/** The same, from a visit or a call. */
export function identityOf({ patientBirthDate, patientNumber }: PatientIdentity): string {
  return [patientBirthDate && words().date(patientBirthDate), patientNumber]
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

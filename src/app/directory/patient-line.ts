import type { Patient } from '../../contract/schemas/patients';
import { words } from '../ui/words';

/** What tells one patient from a namesake. */
export function detailsOf({ birthDate, phone, otherPhone, email }: Patient): string {
  return [birthDate && words().date(birthDate), phone ?? otherPhone, email]
    .filter(Boolean)
    .join(' · ');
}

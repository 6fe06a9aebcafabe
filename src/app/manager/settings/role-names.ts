import type { StaffMember } from '../../../contract/schemas/staff';
import { capitalised } from '../../../contract/wording';
import { words } from '../../language/words';

export function roleName(role: StaffMember['role']): string {
  return {
    manager: $localize`Manager`,
    reception: $localize`Reception`,
    doctor: capitalised(words().doctor),
  }[role];
}

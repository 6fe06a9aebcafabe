import type { Role } from '../../../contract/permissions';

export const ROLE_NAMES: Record<Role, string> = {
  manager: $localize`Manager`,
  reception: $localize`Reception`,
  doctor: $localize`Doctor`,
  patient: $localize`Patient`,
};

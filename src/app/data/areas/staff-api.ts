import type {
  Invitation,
  LinkDelivery,
  StaffChanges,
  StaffLink,
  StaffMember,
} from '../../../contract/schemas/staff';
import type { ApiClient, Written } from '../http/api-client';

export class StaffApi {
  constructor(private readonly api: ApiClient) {}

  list(): Promise<StaffMember[]> {
    return this.api.all('staff');
  }

  invite(input: Invitation): Promise<Written<StaffLink>> {
    return this.api.write('POST', 'staff', input);
  }

  edit({ id, version }: StaffMember, changes: StaffChanges): Promise<Written<StaffMember>> {
    return this.api.write('PATCH', `staff/${id}`, { ...changes, version });
  }

  resetTotp({ id }: StaffMember): Promise<Written<StaffMember>> {
    return this.api.write('POST', `staff/${id}/reset-totp`);
  }

  resetPassword(id: string, delivery: LinkDelivery): Promise<StaffLink> {
    return this.api.post(`staff/${id}/reset-password`, delivery);
  }
}

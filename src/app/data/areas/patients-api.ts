import type { Page } from '../../../contract/schemas/common';
import type { NewPatient, Patient } from '../../../contract/schemas/patients';
import type { ApiClient } from '../api-client';

export class PatientsApi {
  constructor(private readonly api: ApiClient) {}

  /** For a patient account, the people that it books for. */
  mine(): Promise<Patient[]> {
    return this.api.all('patients');
  }

  search(q: string, limit: number): Promise<Page<Patient>> {
    return this.api.get('patients', { q, limit });
  }

  get(id: string): Promise<Patient> {
    return this.api.get(`patients/${id}`);
  }

  async add(input: NewPatient): Promise<Patient> {
    return (await this.api.write<Patient>('POST', 'patients', input)).value;
  }
}

import type { Page } from '../../../contract/schemas/common';
import type {
  FoundPatient,
  InitialCount,
  Likeness,
  Merge,
  NewPatient,
  Patient,
  PatientChanges,
  PatientQuery,
  SmsChoice,
} from '../../../contract/schemas/patients';
import type { ApiClient, Written } from '../http/api-client';

export class PatientsApi {
  constructor(private readonly api: ApiClient) {}

  /** For a patient account, the people that it books for. */
  mine(): Promise<Patient[]> {
    return this.api.all('patients');
  }

  search(query: PatientQuery): Promise<Page<FoundPatient>> {
    return this.api.get('patients', query);
  }

  initials(): Promise<InitialCount[]> {
    return this.api.all('patients/initials');
  }

  lookalikes(likeness: Likeness): Promise<Patient[]> {
    return this.api.all('patients/lookalikes', likeness);
  }

  get(id: string): Promise<Patient> {
    return this.api.get(`patients/${encodeURIComponent(id)}`);
  }

  add(input: NewPatient): Promise<Written<Patient>> {
    return this.api.write('POST', 'patients', input);
  }

  edit({ id, version }: Patient, changes: PatientChanges): Promise<Written<Patient>> {
    return this.api.write('PATCH', `patients/${id}`, { ...changes, version });
  }

  chooseSms({ id, version }: Patient, choice: SmsChoice): Promise<Written<Patient>> {
    return this.api.write('POST', `patients/${id}/sms`, { ...choice, version });
  }

  consent(id: string, text: string): Promise<Written<Patient>> {
    return this.api.write('POST', `patients/${id}/consent`, { text });
  }

  personalData({ id }: Patient): Promise<Blob> {
    return this.api.file(`patients/${id}/export`);
  }

  askErasure({ id }: Patient, wish: { asked: boolean }): Promise<Written<Patient>> {
    return this.api.write('POST', `patients/${id}/ask-erasure`, wish);
  }

  erase({ id }: Patient): Promise<Written<Patient>> {
    return this.api.write('POST', `patients/${id}/erase`);
  }

  link({ id, version }: Patient, email: string | null): Promise<Written<Patient>> {
    return this.api.write('POST', `patients/${id}/link`, { email, version });
  }

  merge({ id, version }: Patient, choices: Omit<Merge, 'version'>): Promise<Written<Patient>> {
    return this.api.write('POST', `patients/${id}/merge`, { ...choices, version });
  }
}

import type {
  Clinic,
  ClinicChanges,
  TestMail,
  ZoneChange,
  ZonePreview,
} from '../../../contract/schemas/clinic';
import type { ApiClient, Written } from '../http/api-client';

export class ClinicApi {
  constructor(private readonly api: ApiClient) {}

  settings(): Promise<Clinic> {
    return this.api.get('clinic');
  }

  edit({ version }: Clinic, changes: ClinicChanges): Promise<Written<Clinic>> {
    return this.api.write('PATCH', 'clinic', { ...changes, version });
  }

  previewZone(timeZone: string): Promise<ZonePreview> {
    return this.api.post('clinic/time-zone/preview', { timeZone });
  }

  changeZone({ version }: Clinic, change: ZoneChange): Promise<Written<Clinic>> {
    return this.api.write('POST', 'clinic/time-zone', { ...change, version });
  }

  sendTestMail(): Promise<TestMail> {
    return this.api.post('clinic/test-mail');
  }

  testMail(id: string): Promise<TestMail> {
    return this.api.get(`clinic/test-mail/${id}`);
  }
}

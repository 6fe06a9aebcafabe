import type { Clinic } from '../../../contract/schemas/clinic';
import type { Department, Resource } from '../../../contract/schemas/resources';
import type { ApiClient } from '../api-client';

export class ClinicApi {
  constructor(private readonly api: ApiClient) {}

  settings(): Promise<Clinic> {
    return this.api.get('clinic');
  }

  departments(): Promise<Department[]> {
    return this.api.all('departments');
  }

  resources(): Promise<Resource[]> {
    return this.api.all('resources');
  }
}

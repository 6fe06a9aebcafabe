import type { Department, Resource } from '../../../contract/schemas/resources';
import type { Site } from '../../../contract/schemas/sites';
import type { VisitType } from '../../../contract/schemas/visit-types';
import type { ApiClient } from '../http/api-client';

/** Sites, departments, resources and visit types. */
export class RotaApi {
  constructor(protected readonly api: ApiClient) {}

  sites(): Promise<Site[]> {
    return this.api.all('sites', { includeArchived: true });
  }

  departments(): Promise<Department[]> {
    return this.api.all('departments');
  }

  resources(): Promise<Resource[]> {
    return this.api.all('resources', { includeArchived: true });
  }

  visitTypes(): Promise<VisitType[]> {
    return this.api.all('visit-types');
  }
}

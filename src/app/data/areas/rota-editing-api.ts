import type { Decision } from '../../../contract/schemas/rebooking';
import type {
  Department,
  HoursPreview,
  NewResource,
  Resource,
  ResourceChanges,
} from '../../../contract/schemas/resources';
import type { NewSite, Site, SiteChanges } from '../../../contract/schemas/sites';
import type {
  NewVisitType,
  VisitType,
  VisitTypeChanges,
} from '../../../contract/schemas/visit-types';
import type { Written } from '../http/api-client';
import { RotaApi } from './rota-api';

/** The manager's changes to sites, departments, resources and visit types. */
export class RotaEditingApi extends RotaApi {
  addSite(input: NewSite): Promise<Written<Site>> {
    return this.api.write('POST', 'sites', input);
  }

  editSite({ id, version }: Site, changes: SiteChanges): Promise<Written<Site>> {
    return this.api.write('PATCH', `sites/${id}`, { ...changes, version });
  }

  addDepartment(name: string): Promise<Written<Department>> {
    return this.api.write('POST', 'departments', { name });
  }

  renameDepartment({ id, version }: Department, name: string): Promise<Written<Department>> {
    return this.api.write('PATCH', `departments/${id}`, { name, version });
  }

  deleteDepartment({ id, version }: Department): Promise<Written<void>> {
    return this.api.write('DELETE', `departments/${id}?version=${version}`);
  }

  addResource(input: NewResource): Promise<Written<Resource>> {
    return this.api.write('POST', 'resources', input);
  }

  editResource({ id, version }: Resource, changes: ResourceChanges): Promise<Written<Resource>> {
    return this.api.write('PATCH', `resources/${id}`, { ...changes, version });
  }

  previewHours(id: string, changes: ResourceChanges): Promise<HoursPreview> {
    return this.api.post(`resources/${id}/preview`, changes);
  }

  archiveResource({ id, version }: Resource, decisions: Decision[]): Promise<Written<Resource>> {
    return this.api.write('POST', `resources/${id}/archive`, { decisions, version });
  }

  restoreResource({ id, version }: Resource): Promise<Written<Resource>> {
    return this.api.write('POST', `resources/${id}/restore`, { version });
  }

  addVisitType(input: NewVisitType): Promise<Written<VisitType>> {
    return this.api.write('POST', 'visit-types', input);
  }

  editVisitType(
    { id, version }: VisitType,
    changes: VisitTypeChanges,
  ): Promise<Written<VisitType>> {
    return this.api.write('PATCH', `visit-types/${id}`, { ...changes, version });
  }
}

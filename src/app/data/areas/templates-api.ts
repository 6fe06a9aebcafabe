import type { Template, TemplateChanges } from '../../../contract/schemas/care';
import type { ApiClient, Written } from '../http/api-client';

export class TemplatesApi {
  constructor(private readonly api: ApiClient) {}

  edit({ id, version }: Template, changes: TemplateChanges): Promise<Written<Template>> {
    return this.api.write('PATCH', `plan-templates/${id}`, { ...changes, version });
  }
}

import { page } from '../../../contract/schemas/common.js';
import { resource, resourceQuery } from '../../../contract/schemas/resources.js';
import type { Api } from '../../platform/http/api.js';
import { listResources } from './queries.js';

export function resourceRoutes(api: Api): void {
  api.get(
    '/resources',
    {
      config: { access: 'public' },
      schema: { querystring: resourceQuery, response: { 200: page(resource) } },
    },
    async (request) => listResources(await request.openScope(), request.query),
  );
}

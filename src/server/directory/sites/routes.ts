import { idParams as params, page } from '../../../contract/schemas/common.js';
import { newSite, site, siteChanges, siteQuery } from '../../../contract/schemas/sites.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { siteActions } from './actions.js';
import { addSite, editSite } from './edit.js';
import { allSites } from './queries.js';

export function siteRoutes(api: Api): void {
  const config = { access: 'manage-clinic' } as const;

  api.get(
    '/sites',
    {
      config: { access: 'public' },
      schema: { querystring: siteQuery, response: { 200: page(site) } },
    },
    async (request) => {
      const sites = await allSites(await request.openScope());
      return onePage(sites.filter(({ archived }) => request.query.includeArchived || !archived));
    },
  );
  api.post(
    '/sites',
    { config, schema: { body: newSite, response: { 201: site } } },
    ({ body }, reply) =>
      reply.code(201).commit(siteActions['add-site'], (write) => addSite(write, body)),
  );
  api.patch(
    '/sites/:id',
    { config, schema: { params, body: siteChanges, response: { 200: site } } },
    ({ params, body }, reply) =>
      reply.commit(siteActions['edit-site'], (write) => editSite(write, params.id, body)),
  );
}

import { idParams as params, page } from '../../../contract/schemas/common.js';
import {
  archiving,
  hoursPreview,
  newResource,
  resource,
  resourceChanges,
  resourceQuery,
} from '../../../contract/schemas/resources.js';
import { addResource, editResource } from '../../directory/resources/edit.js';
import { listResources } from '../../directory/resources/queries.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { archiveResource, restoreResource } from './archive.js';
import { previewHours } from './preview-hours.js';

export function resourceRoutes(api: Api, context: Context): void {
  const config = { access: 'manage-clinic' } as const;
  const response = { 200: resource };

  api.get(
    '/resources',
    {
      config: { access: 'public' },
      schema: { querystring: resourceQuery, response: { 200: page(resource) } },
    },
    async (request) => listResources(await request.openScope(), request.query),
  );

  api.post(
    '/resources',
    { config, schema: { body: newResource, response: { 201: resource } } },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit('add-resource', (write) => addResource(write, body, context.publicUrl)),
  );

  api.patch(
    '/resources/:id',
    { config, schema: { params, body: resourceChanges, response } },
    ({ params, body }, reply) =>
      reply.commit('edit-resource', (write) => editResource(write, params.id, body)),
  );

  api.post(
    '/resources/:id/preview',
    { config, schema: { params, body: resourceChanges, response: { 200: hoursPreview } } },
    async (request) => previewHours(await request.scope(), request.params.id, request.body),
  );

  api.post(
    '/resources/:id/archive',
    { config, schema: { params, body: archiving, response } },
    ({ params, body }, reply) =>
      reply.commit('archive-resource', (write) => archiveResource(write, params.id, body)),
  );

  api.post(
    '/resources/:id/restore',
    { config, schema: { params, body: archiving, response } },
    ({ params, body }, reply) =>
      reply.commit('restore-resource', (write) => restoreResource(write, params.id, body)),
  );
}

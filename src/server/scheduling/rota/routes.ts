import { idParams as params } from '../../../contract/schemas/common.js';
import {
  archiving,
  hoursPreview,
  resource,
  resourceChanges,
} from '../../../contract/schemas/resources.js';
import type { Api } from '../../platform/http/api.js';
import { rotaActions } from './actions.js';
import { archiveResource, restoreResource } from './archive.js';
import { editResource } from './edit.js';
import { previewHours } from './preview-hours.js';

export function rotaRoutes(api: Api): void {
  const config = { access: 'manage-clinic' } as const;
  const response = { 200: resource };

  api.patch(
    '/resources/:id',
    { config, schema: { params, body: resourceChanges, response } },
    ({ params, body }, reply) =>
      reply.commit(rotaActions['edit-resource'], (write) => editResource(write, params.id, body)),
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
      reply.commit(rotaActions['archive-resource'], (write) =>
        archiveResource(write, params.id, body),
      ),
  );

  api.post(
    '/resources/:id/restore',
    { config, schema: { params, body: archiving, response } },
    ({ params, body }, reply) =>
      reply.commit(rotaActions['restore-resource'], (write) =>
        restoreResource(write, params.id, body),
      ),
  );
}

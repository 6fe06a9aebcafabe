import { idParams as params, page, pageQuery } from '../../../contract/schemas/common.js';
import {
  newVisitType,
  visitType,
  visitTypeChanges,
} from '../../../contract/schemas/visit-types.js';
import type { Api } from '../../platform/http/api.js';
import { visitTypeActions } from './actions.js';
import { addVisitType, editVisitType } from './edit.js';
import { listVisitTypes } from './queries.js';

export function visitTypeRoutes(api: Api): void {
  const config = { access: 'manage-clinic' } as const;

  api.get(
    '/visit-types',
    {
      config: { access: 'public' },
      schema: { querystring: pageQuery, response: { 200: page(visitType) } },
    },
    async (request) => listVisitTypes(await request.openScope(), request.query),
  );

  api.post(
    '/visit-types',
    { config, schema: { body: newVisitType, response: { 201: visitType } } },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit(visitTypeActions['add-visit-type'], (write) => addVisitType(write, body)),
  );

  api.patch(
    '/visit-types/:id',
    { config, schema: { params, body: visitTypeChanges, response: { 200: visitType } } },
    ({ params, body }, reply) =>
      reply.commit(visitTypeActions['edit-visit-type'], (write) =>
        editVisitType(write, params.id, body),
      ),
  );
}

import { idParams as params, page, pageQuery } from '../../../contract/schemas/common.js';
import { apiKey, madeApiKey, newApiKey } from '../../../contract/schemas/integration.js';
import type { Api } from '../../platform/http/api.js';
import { keyActions } from './actions.js';
import { listKeys, makeKey, revokeKey } from './keys.js';

export function apiKeyRoutes(api: Api): void {
  const config = { access: 'grant-access' } as const;

  api.get(
    '/api-keys',
    { config, schema: { querystring: pageQuery, response: { 200: page(apiKey) } } },
    async (request) => listKeys(await request.scope(), request.query),
  );

  api.post(
    '/api-keys',
    { config, schema: { body: newApiKey, response: { 201: madeApiKey } } },
    ({ body }, reply) =>
      reply.code(201).commit(keyActions['make-key'], (write) => makeKey(write, body)),
  );

  api.delete('/api-keys/:id', { config, schema: { params } }, async ({ params }, reply) => {
    await reply.commit(keyActions['revoke-key'], (write) => revokeKey(write, params.id));
    return reply.code(204).send();
  });
}

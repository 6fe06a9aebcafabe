import { idParams as params, page, pageQuery } from '../../../contract/schemas/common.js';
import { call, callOutcome } from '../../../contract/schemas/messages.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { listCalls, recordCall } from './calls.js';

export function callRoutes(api: Api, context: Context): void {
  const config = { access: 'see-timeline' } as const;

  api.get(
    '/calls',
    { config, schema: { querystring: pageQuery, response: { 200: page(call) } } },
    async (request) => listCalls(await request.scope(), context, request.query),
  );

  api.post(
    '/calls/:id',
    { config, schema: { params, body: callOutcome } },
    async (request, reply) => {
      await recordCall(await request.scope(), request.params.id, request.body);
      return reply.code(204).send();
    },
  );
}

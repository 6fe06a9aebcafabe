import { idParams as params, page } from '../../contract/schemas/common.js';
import { delivery, deliveryQuery } from '../../contract/schemas/messages.js';
import type { Context } from '../context.js';
import type { Api } from '../http/api.js';
import { listDeliveries, retryDelivery } from './deliveries.js';

export function deliveryRoutes(api: Api, context: Context): void {
  const config = { access: 'manage-clinic' } as const;

  api.get(
    '/deliveries',
    { config, schema: { querystring: deliveryQuery, response: { 200: page(delivery) } } },
    async (request) => listDeliveries(await request.scope(), request.query),
  );

  api.post(
    '/deliveries/:id/retry',
    { config, schema: { params, response: { 200: delivery } } },
    ({ params }, reply) =>
      reply.commit('retry-message', (write) => retryDelivery(write, context, params.id)),
  );
}

import { idParams as params, page } from '../../../contract/schemas/common.js';
import {
  delivery,
  deliveryQuery,
  deliveryTrouble,
  retried,
} from '../../../contract/schemas/messages.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { deliveryActions } from './actions.js';
import { listDeliveries, retryDelivery, retryFailedMail } from './log.js';
import { listTrouble } from './trouble.js';

export function deliveryRoutes(api: Api, context: Context): void {
  const config = { access: 'manage-clinic' } as const;

  api.get(
    '/deliveries',
    { config, schema: { querystring: deliveryQuery, response: { 200: page(delivery) } } },
    async (request) => listDeliveries(await request.scope(), request.query),
  );

  api.get(
    '/deliveries/trouble',
    { config, schema: { response: { 200: page(deliveryTrouble) } } },
    async (request) => onePage(await listTrouble(await request.scope())),
  );

  api.post(
    '/deliveries/retry',
    { config, schema: { response: { 200: retried } } },
    (_request, reply) =>
      reply.commit(deliveryActions['retry-message'], (write) => retryFailedMail(write, context)),
  );

  api.post(
    '/deliveries/:id/retry',
    { config, schema: { params, response: { 200: delivery } } },
    ({ params }, reply) =>
      reply.commit(deliveryActions['retry-message'], (write) =>
        retryDelivery(write, context, params.id),
      ),
  );
}

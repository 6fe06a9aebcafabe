import { idParams as params, page } from '../../../contract/schemas/common.js';
import {
  madeWebhook,
  newWebhook,
  webhook,
  webhookChanges,
} from '../../../contract/schemas/integration.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { webhookActions } from './actions.js';
import {
  addWebhook,
  deleteWebhook,
  findWebhook,
  listWebhooks,
  switchWebhook,
} from './endpoints.js';
import { queueEvent } from './events.js';

export function webhookRoutes(api: Api, context: Context): void {
  const config = { access: 'grant-access' } as const;

  api.get('/webhooks', { config, schema: { response: { 200: page(webhook) } } }, async (request) =>
    onePage(await listWebhooks(await request.scope())),
  );

  api.post(
    '/webhooks',
    { config, schema: { body: newWebhook, response: { 201: madeWebhook } } },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit(webhookActions['change-webhooks'], (write) => addWebhook(write, context, body.url)),
  );

  api.patch(
    '/webhooks/:id',
    { config, schema: { params, body: webhookChanges, response: { 200: webhook } } },
    ({ params, body }, reply) =>
      reply.commit(webhookActions['change-webhooks'], (write) =>
        switchWebhook(write, params.id, body.active),
      ),
  );

  api.delete('/webhooks/:id', { config, schema: { params } }, async ({ params }, reply) => {
    await reply.commit(webhookActions['change-webhooks'], (write) =>
      deleteWebhook(write, params.id),
    );
    return reply.code(204).send();
  });

  api.post('/webhooks/:id/test', { config, schema: { params } }, async (request, reply) => {
    const scope = await request.scope();
    await queueEvent(scope, (await findWebhook(scope, request.params.id)).id, 'webhook.test', {});
    return reply.code(204).send();
  });
}

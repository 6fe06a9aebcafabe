import { idParams as params, pageQuery } from '../../../contract/schemas/common.js';
import { historyEntry, historyPage, reversal } from '../../../contract/schemas/history.js';
import type { Api } from '../../platform/http/api.js';
import { historyActions } from './actions.js';
import { listHistory } from './queries.js';
import { redo, skip, undo } from './undo.js';

export function historyRoutes(api: Api): void {
  const config = { access: 'use-account' } as const;
  const schema = { params, response: { 200: reversal } };

  api.get(
    '/history',
    { config, schema: { querystring: pageQuery, response: { 200: historyPage } } },
    async (request) => listHistory(await request.scope(), request.query),
  );

  api.post('/history/:id/undo', { config, schema }, ({ params }, reply) =>
    reply.commit(historyActions.undo, (write) => undo(write, params.id)),
  );

  api.post('/history/:id/redo', { config, schema }, ({ params }, reply) =>
    reply.commit(historyActions.redo, (write) => redo(write, params.id)),
  );

  api.post(
    '/history/:id/skip',
    { config, schema: { params, response: { 200: historyEntry } } },
    ({ params }, reply) => reply.commit(historyActions.skip, (write) => skip(write, params.id)),
  );
}

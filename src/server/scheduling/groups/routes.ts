import { appointment, statusChange } from '../../../contract/schemas/appointments.js';
import { idParams as params, page } from '../../../contract/schemas/common.js';
import { groupMove } from '../../../contract/schemas/slots.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { groupActions } from './actions.js';
import { cancelGroup, moveGroup } from './edit.js';

export function groupRoutes(api: Api): void {
  const config = { access: 'manage-appointments' } as const;
  const response = { 200: page(appointment) };

  api.post(
    '/slots/:id/move-group',
    { config, schema: { params, body: groupMove, response } },
    ({ params, body }, reply) =>
      reply.commit(groupActions['move-group'], async (write) =>
        onePage(await moveGroup(write, params.id, body)),
      ),
  );

  api.post(
    '/slots/:id/cancel-group',
    { config, schema: { params, body: statusChange.omit({ later: true }), response } },
    ({ params, body }, reply) =>
      reply.commit(groupActions['cancel-group'], async (write) =>
        onePage(await cancelGroup(write, params.id, body)),
      ),
  );
}

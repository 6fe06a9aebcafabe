import { clinic, zoneChange, zonePreview, zoneQuery } from '../../../contract/schemas/clinic.js';
import { toClinic } from '../../directory/clinic/queries.js';
import type { Api } from '../../platform/http/api.js';
import { type Context, scopeOf } from '../../platform/scope/context.js';
import { zoneActions } from './actions.js';
import { changeZone } from './change.js';
import { previewZone } from './preview.js';

export function zoneRoutes(api: Api, context: Context): void {
  const managers = { access: 'manage-clinic' } as const;

  api.post(
    '/clinic/time-zone/preview',
    { config: managers, schema: { body: zoneQuery, response: { 200: zonePreview } } },
    async (request) => previewZone(await request.scope(), request.body.timeZone),
  );

  api.post(
    '/clinic/time-zone',
    { config: managers, schema: { body: zoneChange, response: { 200: clinic } } },
    ({ body }, reply) =>
      reply.commit(zoneActions['change-time-zone'], async (write) => {
        await changeZone(write, body);
        return toClinic(await scopeOf({ ...context, db: write.db }, write.actor), context);
      }),
  );
}

import { accessEntry, auditQuery } from '../../../contract/schemas/audit.js';
import { page } from '../../../contract/schemas/common.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { listAccess } from './queries.js';

export function accessLogRoutes(api: Api, { accessLog }: Context): void {
  api.get(
    '/access-log',
    {
      config: { access: 'see-reports' },
      schema: { querystring: auditQuery, response: { 200: page(accessEntry) } },
    },
    async (request) => {
      await accessLog.flush();
      return listAccess(await request.scope(), request.query);
    },
  );
}

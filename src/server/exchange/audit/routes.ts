import { auditEntry, auditQuery } from '../../../contract/schemas/audit.js';
import { idParams, page, pageQuery } from '../../../contract/schemas/common.js';
import { linkedAccount } from '../../../contract/schemas/integration.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { accountsLinkedBy } from './linked-accounts.js';
import { auditOfAppointment, listAudit } from './queries.js';

export function auditRoutes(api: Api): void {
  const response = { 200: page(auditEntry) };

  api.get(
    '/audit',
    { config: { access: 'see-reports' }, schema: { querystring: auditQuery, response } },
    async (request) => listAudit(await request.scope(), request.query),
  );

  api.get(
    '/appointments/:id/audit',
    {
      config: { access: 'manage-appointments' },
      schema: { params: idParams, querystring: pageQuery, response },
    },
    async (request) => auditOfAppointment(await request.scope(), request.params.id, request.query),
  );

  api.get(
    '/api-keys/:id/linked-accounts',
    {
      config: { access: 'grant-access' },
      schema: { params: idParams, response: { 200: page(linkedAccount) } },
    },
    async (request) => onePage(await accountsLinkedBy(await request.scope(), request.params.id)),
  );
}

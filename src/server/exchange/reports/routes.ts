import { page } from '../../../contract/schemas/common.js';
import { reportQuery, reportRow } from '../../../contract/schemas/reports.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { reportByWeek } from './weeks.js';

export function reportRoutes(api: Api): void {
  api.get(
    '/reports/weeks',
    {
      config: { access: 'see-reports' },
      schema: { querystring: reportQuery, response: { 200: page(reportRow) } },
    },
    async (request) => onePage(await reportByWeek(await request.scope(), request.query)),
  );
}

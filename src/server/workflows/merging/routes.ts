import { idParams } from '../../../contract/schemas/common.js';
import { merge, patient } from '../../../contract/schemas/patients.js';
import type { Api } from '../../platform/http/api.js';
import { mergeActions } from './actions.js';
import { mergePatients } from './merge.js';

export function mergeRoutes(api: Api): void {
  api.post(
    '/patients/:id/merge',
    {
      config: { access: 'manage-directory' },
      schema: { params: idParams, body: merge, response: { 200: patient } },
    },
    ({ params, body }, reply) =>
      reply.commit(mergeActions['merge-patients'], (write) =>
        mergePatients(write, params.id, body),
      ),
  );
}

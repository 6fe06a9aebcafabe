import { idParams as params } from '../../../contract/schemas/common.js';
import { patient } from '../../../contract/schemas/patients.js';
import { acceptance, erasureWish } from '../../../contract/schemas/privacy.js';
import { acceptConsent } from '../../directory/patients/consent.js';
import { findPatientToEdit, updatePatient } from '../../directory/patients/edit.js';
import { describePatient, findPatient } from '../../directory/patients/queries.js';
import type { Api } from '../../platform/http/api.js';
import { privacyActions } from './actions.js';
import { erasePatient } from './erase.js';

export function privacyRoutes(api: Api): void {
  const config = { access: 'handle-personal-data' } as const;
  const response = { 200: patient };

  api.post(
    '/patients/:id/consent',
    { config, schema: { params, body: acceptance, response } },
    ({ params, body }, reply) =>
      reply.commit(privacyActions.consent, async (write) => {
        await acceptConsent(write, params.id, body.text);
        return describePatient(write, params.id);
      }),
  );

  api.post(
    '/patients/:id/ask-erasure',
    { config, schema: { params, body: erasureWish, response } },
    ({ params, body }, reply) =>
      reply.commit(privacyActions['ask-erasure'], async (write) => {
        const row = await findPatientToEdit(write, params.id);
        await updatePatient(write, row, {
          erasureAskedAt: body.asked ? (row.erasureAskedAt ?? write.now) : null,
        });
        return describePatient(write, params.id);
      }),
  );

  api.post(
    '/patients/:id/erase',
    { config: { access: 'manage-clinic' }, schema: { params, response } },
    ({ params }, reply) =>
      reply.commit(privacyActions.erase, async (write) => {
        await erasePatient(write, await findPatient(write, params.id));
        return describePatient(write, params.id);
      }),
  );
}

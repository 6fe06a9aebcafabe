import { idParams as params, page } from '../../../contract/schemas/common.js';
import {
  accountLink,
  foundPatient,
  initialCount,
  likeness,
  newPatient,
  patient,
  patientChanges,
  patientQuery,
  smsChoice,
} from '../../../contract/schemas/patients.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { patientActions } from './actions.js';
import { addPatient, editPatient, linkPatient } from './edit.js';
import { countByInitial, describePatient, findLookalikes } from './queries.js';
import { listPatients } from './search.js';

export function patientRoutes(api: Api): void {
  const anyAccount = { access: 'use-account' } as const;
  const staff = { access: 'see-directory' } as const;
  const desk = { access: 'manage-directory' } as const;
  const response = { 200: patient };

  api.get(
    '/patients',
    {
      config: anyAccount,
      schema: { querystring: patientQuery, response: { 200: page(foundPatient) } },
    },
    async (request) => listPatients(await request.scope(), request.query),
  );

  api.get(
    '/patients/initials',
    { config: staff, schema: { response: { 200: page(initialCount) } } },
    async (request) => onePage(await countByInitial(await request.scope())),
  );

  api.get(
    '/patients/lookalikes',
    { config: staff, schema: { querystring: likeness, response: { 200: page(patient) } } },
    async (request) => onePage(await findLookalikes(await request.scope(), request.query)),
  );

  api.get('/patients/:id', { config: anyAccount, schema: { params, response } }, async (request) =>
    describePatient(await request.scope(), request.params.id),
  );

  api.post(
    '/patients',
    { config: anyAccount, schema: { body: newPatient, response: { 201: patient } } },
    ({ body }, reply) =>
      reply.code(201).commit(patientActions['add-patient'], (write) => addPatient(write, body), {}),
  );

  api.patch(
    '/patients/:id',
    { config: desk, schema: { params, body: patientChanges, response } },
    ({ params, body }, reply) =>
      reply.commit(patientActions['edit-patient'], (write) => editPatient(write, params.id, body)),
  );

  api.post(
    '/patients/:id/sms',
    { config: { access: 'choose-sms' }, schema: { params, body: smsChoice, response } },
    ({ params, body }, reply) =>
      reply.commit(patientActions['choose-sms'], (write) => editPatient(write, params.id, body)),
  );

  api.post(
    '/patients/:id/link',
    { config: desk, schema: { params, body: accountLink, response } },
    ({ params, body }, reply) =>
      reply.commit(patientActions['link-patient'], (write) => linkPatient(write, params.id, body)),
  );
}

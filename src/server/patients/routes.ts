import { idParams, page } from '../../contract/schemas/common.js';
import { newPatient, patient, patientQuery } from '../../contract/schemas/patients.js';
import type { Api } from '../http/api.js';
import { addPatient } from './add.js';
import { findPatient, listPatients, toPatient } from './queries.js';

export function patientRoutes(api: Api): void {
  const config = { access: 'use-account' } as const;

  api.get(
    '/patients',
    { config, schema: { querystring: patientQuery, response: { 200: page(patient) } } },
    async (request) => listPatients(await request.scope(), request.query),
  );

  api.get(
    '/patients/:id',
    { config, schema: { params: idParams, response: { 200: patient } } },
    async (request) => toPatient(await findPatient(await request.scope(), request.params.id)),
  );

  api.post(
    '/patients',
    { config, schema: { body: newPatient, response: { 201: patient } } },
    ({ body }, reply) => reply.code(201).commit('add-patient', (write) => addPatient(write, body)),
  );
}

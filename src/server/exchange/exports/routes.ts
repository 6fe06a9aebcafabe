import type { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { idParams as params } from '../../../contract/schemas/common.js';
import { csvQuery, rangeCsvQuery } from '../../../contract/schemas/privacy.js';
import { reportQuery } from '../../../contract/schemas/reports.js';
import { findPatient } from '../../directory/patients/queries.js';
import type { Api } from '../../platform/http/api.js';
import { exportActions } from './actions.js';
import { personalData } from './personal.js';
import { appointmentsCsv, patientsCsv, reportCsv } from './tables.js';

/** No file leaves without an entry in the audit trail. */
async function sendCsv(
  reply: FastifyReply,
  name: 'patients' | 'appointments' | 'report',
  file: Readable,
): Promise<FastifyReply> {
  await reply.commit(exportActions[`export-${name}`], () => Promise.resolve(null));
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${name}.csv"`)
    .send(file);
}

export function exportRoutes(api: Api): void {
  const download = { config: { access: 'see-reports' }, exposeHeadRoute: false } as const;

  api.get(
    '/exports/patients.csv',
    { ...download, schema: { querystring: csvQuery } },
    async (request, reply) =>
      sendCsv(reply, 'patients', await patientsCsv(await request.scope(), request.query.delimiter)),
  );

  api.get(
    '/exports/appointments.csv',
    { ...download, schema: { querystring: rangeCsvQuery } },
    async (request, reply) =>
      sendCsv(
        reply,
        'appointments',
        await appointmentsCsv(await request.scope(), request.query, request.query.delimiter),
      ),
  );

  api.get(
    '/exports/report.csv',
    { ...download, schema: { querystring: reportQuery.extend(csvQuery.shape) } },
    async (request, reply) =>
      sendCsv(
        reply,
        'report',
        await reportCsv(await request.scope(), request.query, request.query.delimiter),
      ),
  );

  api.get(
    '/patients/:id/export',
    { ...download, config: { access: 'handle-personal-data' }, schema: { params } },
    async (request, reply) => {
      const { id } = request.params;
      await reply.commit(exportActions['export-patient'], async (write) =>
        write.relyOn('patients', [await findPatient(write, id)]),
      );
      const data = await personalData(await request.scope(), id);
      return reply
        .type('application/json')
        .header('content-disposition', 'attachment; filename="patient-data.json"')
        .send(JSON.stringify(data, null, 2));
    },
  );
}

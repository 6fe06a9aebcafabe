import { z } from 'zod';
import { type Clinic, clinic, clinicChanges } from '../../contract/schemas/clinic.js';
import type { ClinicRow } from '../database/tables.js';
import type { Api } from '../http/api.js';
import { assertVersion } from '../problem.js';
import { ClinicTime } from '../time/clinic-time.js';

function toClinic({ name, timeZone, noticeDelaySeconds, version }: ClinicRow, now: number): Clinic {
  return { name, timeZone, noticeDelaySeconds, version, now: ClinicTime.in(timeZone).format(now) };
}

export function clinicRoutes(api: Api): void {
  const config = { access: 'public' } as const;

  api.get(
    '/health',
    { config, schema: { response: { 200: z.object({ status: z.literal('ok') }) } } },
    async (request) => {
      await request.openScope();
      return { status: 'ok' as const };
    },
  );

  api.get('/clinic', { config, schema: { response: { 200: clinic } } }, async (request) => {
    const scope = await request.openScope();
    return toClinic(scope.clinic, scope.now);
  });

  api.patch(
    '/clinic',
    {
      config: { access: 'manage-clinic' },
      schema: { body: clinicChanges, response: { 200: clinic } },
    },
    ({ body: { version, ...settings } }, reply) =>
      reply.commit('edit-clinic', async (write) => {
        assertVersion(write.clinic, version);
        return toClinic(await write.update('clinic', write.clinic, settings), write.now);
      }),
  );
}

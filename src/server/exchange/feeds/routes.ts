import { z } from 'zod';
import { id, idParams as params } from '../../../contract/schemas/common.js';
import { feedLink } from '../../../contract/schemas/preferences.js';
import { storePreferences } from '../../access/preferences/store.js';
import {
  CALENDAR_TYPE,
  calendarOf,
  patientEventOf,
} from '../../messaging/messages/calendar-events.js';
import { visitOf } from '../../messaging/messages/visits.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { findAppointment } from '../../scheduling/appointments/queries.js';
import { newFeedLink, readFeed } from './feeds.js';

export function calendarFileRoutes(api: Api, context: Context): void {
  const config = { access: 'use-feed' } as const;

  api.get(
    '/appointments/:id/calendar.ics',
    { config: { access: 'use-account', byLink: true }, schema: { params } },
    async (request, reply) => {
      const scope = await request.scope();
      const { id } = await findAppointment(scope, request.params.id);
      const visit = await visitOf(scope, { appointmentId: id, offerId: null });
      reply
        .type(CALENDAR_TYPE)
        .header('content-disposition', 'attachment; filename="appointment.ics"');
      return calendarOf({ events: [patientEventOf(scope, visit)] });
    },
  );

  api.post('/feed', { config, schema: { response: { 201: feedLink } } }, async (request, reply) => {
    const link = await newFeedLink(await request.scope(), context.publicUrl);
    return reply.code(201).send({ link });
  });

  api.delete('/feed', { config }, async (request, reply) => {
    await storePreferences(await request.scope(), { feedHash: null });
    return reply.code(204).send();
  });

  api.get(
    '/feeds/:token/calendar.ics',
    { config: { access: 'public' }, schema: { params: z.object({ token: id }) } },
    async (request, reply) => {
      const feed = await readFeed(
        await request.openScope(),
        context.accessLog,
        request.params.token,
      );
      return reply.type(CALENDAR_TYPE).send(feed);
    },
  );
}

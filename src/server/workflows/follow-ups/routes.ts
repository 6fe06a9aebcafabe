import { appointment } from '../../../contract/schemas/appointments.js';
import {
  followUpBooking,
  followUpQuery,
  followUpTimes as times,
  recallQuery,
  tick,
  waiver,
} from '../../../contract/schemas/care.js';
import { idParams as params, page } from '../../../contract/schemas/common.js';
import type { Api } from '../../platform/http/api.js';
import { followUpActions } from './actions.js';
import { tickItem, waiveNext } from './edit.js';
import { invite, listRecalls } from './recalls.js';
import { followUpTimes, scheduleNext } from './schedule.js';

export function followUpRoutes(api: Api): void {
  const config = { access: 'manage-appointments' } as const;
  const patientsToo = { access: 'use-account', byLink: true } as const;
  const response = { 200: appointment };

  api.get(
    '/appointments/:id/follow-up',
    {
      config: patientsToo,
      schema: { params, querystring: followUpQuery, response: { 200: times } },
    },
    async (request) => followUpTimes(await request.scope(), request.params.id, request.query),
  );

  api.post(
    '/appointments/:id/follow-up',
    {
      config: patientsToo,
      schema: { params, body: followUpBooking, response: { 201: appointment } },
    },
    ({ params, body }, reply) =>
      reply
        .code(201)
        .commit(followUpActions['follow-up'], (write) =>
          scheduleNext(write, params.id, body.slotId),
        ),
  );

  api.post(
    '/appointments/:id/tick',
    { config, schema: { params, body: tick, response } },
    ({ params, body }, reply) =>
      reply.commit(followUpActions.tick, (write) => tickItem(write, params.id, body), {
        appointments: [params.id],
      }),
  );

  api.post(
    '/appointments/:id/waive',
    { config, schema: { params, body: waiver, response } },
    ({ params, body }, reply) =>
      reply.commit(followUpActions.waive, (write) => waiveNext(write, params.id, body)),
  );

  api.post(
    '/appointments/:id/invite',
    { config, schema: { params, response } },
    ({ params }, reply) =>
      reply.commit(followUpActions.recall, (write) => invite(write, params.id)),
  );

  api.get(
    '/recalls',
    { config, schema: { querystring: recallQuery, response: { 200: page(appointment) } } },
    async (request) => listRecalls(await request.scope(), request.query),
  );
}

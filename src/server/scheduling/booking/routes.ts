import {
  appointment,
  appointmentEdit,
  appointmentMove,
  appointmentQuery,
  cancelling,
  confirmations,
  declining,
  listedVisit,
  needChoices,
  newAppointment,
  rescheduling,
  slotRequest,
  statusChange,
  walkIn,
} from '../../../contract/schemas/appointments.js';
import { idParams as params, page } from '../../../contract/schemas/common.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import { listWithPhones } from '../appointments/day-list.js';
import { findAppointment, listAppointments, readAppointment } from '../appointments/queries.js';
import { bookingActions } from './actions.js';
import { attend } from './attend.js';
import { bookAppointment, requestSlot } from './book.js';
import { callIn } from './call-in.js';
import { changeStatus, confirmAll } from './change-status.js';
import { editAppointment } from './edit.js';
import { moveAppointment } from './move.js';
import { acceptProposal, decline, declineProposal } from './proposals.js';
import { reschedule } from './reschedule.js';
import { choicesFor } from './swap.js';
import { takeWalkIn } from './walk-in.js';

export function appointmentRoutes(api: Api): void {
  const anyAccount = { access: 'use-account' } as const;
  const orByLink = { ...anyAccount, byLink: true };
  const staff = { access: 'manage-appointments' } as const;
  const response = { 200: appointment };

  api.get(
    '/appointments',
    {
      config: anyAccount,
      schema: { querystring: appointmentQuery, response: { 200: page(appointment) } },
    },
    async (request) => listAppointments(await request.scope(), request.query),
  );

  api.get(
    '/day-list',
    {
      config: { access: 'see-directory' },
      schema: { querystring: appointmentQuery, response: { 200: page(listedVisit) } },
    },
    async (request) => listWithPhones(await request.scope(), request.query),
  );

  api.get(
    '/appointments/:id',
    { config: anyAccount, schema: { params, response } },
    async (request) => readAppointment(await request.scope(), request.params.id),
  );

  api.get(
    '/appointments/:id/needs',
    { config: staff, schema: { params, response: { 200: needChoices } } },
    async (request) => {
      const scope = await request.scope();
      return choicesFor(scope, await findAppointment(scope, request.params.id));
    },
  );

  api.post(
    '/slots/:id/request',
    { config: anyAccount, schema: { params, body: slotRequest, response: { 201: appointment } } },
    ({ params, body }, reply) =>
      reply
        .code(201)
        .commit(bookingActions.request, (write) => requestSlot(write, params.id, body), {
          slots: [params.id],
          patients: [body.patientId],
        }),
  );

  api.post(
    '/appointments',
    { config: staff, schema: { body: newAppointment, response: { 201: appointment } } },
    ({ body }, reply) =>
      reply.code(201).commit(bookingActions.book, (write) => bookAppointment(write, body), {
        resources: [body.resourceId],
        patients: [body.patientId],
      }),
  );

  api.post(
    '/appointments/confirm',
    { config: staff, schema: { body: confirmations, response: { 200: page(appointment) } } },
    ({ body }, reply) =>
      reply.commit(
        bookingActions.confirm,
        async (write) => onePage(await confirmAll(write, body)),
        { appointments: body.items.map(({ id }) => id) },
      ),
  );

  api.patch(
    '/appointments/:id',
    { config: staff, schema: { params, body: appointmentEdit, response } },
    ({ params, body }, reply) =>
      reply.commit(bookingActions.edit, (write) => editAppointment(write, params.id, body), {
        appointments: [params.id],
      }),
  );

  api.post(
    '/appointments/:id/move',
    { config: staff, schema: { params, body: appointmentMove, response } },
    ({ params, body }, reply) =>
      reply.commit(bookingActions.move, (write) => moveAppointment(write, params.id, body), {
        appointments: [params.id],
        resources: [body.resourceId],
      }),
  );

  api.post(
    '/appointments/:id/reschedule',
    { config: orByLink, schema: { params, body: rescheduling, response } },
    ({ params, body }, reply) =>
      reply.commit(bookingActions.reschedule, (write) => reschedule(write, params.id, body), {
        appointments: [params.id],
      }),
  );

  const answers = {
    attend,
    'accept-proposal': acceptProposal,
    'decline-proposal': declineProposal,
  };
  for (const name of Object.keys(answers) as (keyof typeof answers)[]) {
    api.post(
      `/appointments/:id/${name}`,
      {
        config: orByLink,
        schema: { params, body: statusChange.pick({ version: true }), response },
      },
      ({ params, body }, reply) =>
        reply.commit(bookingActions[name], (write) => answers[name](write, params.id, body), {
          appointments: [params.id],
        }),
    );
  }

  api.post(
    '/walk-ins',
    { config: staff, schema: { body: walkIn, response: { 201: appointment } } },
    ({ body }, reply) =>
      reply.code(201).commit(bookingActions['walk-in'], (write) => takeWalkIn(write, body), {
        resources: [body.resourceId],
        patients: [body.patientId],
      }),
  );

  api.post(
    '/appointments/:id/call-in',
    { config: staff, schema: { params, body: statusChange.pick({ version: true }), response } },
    ({ params, body }, reply) =>
      reply.commit(bookingActions['call-in'], (write) => callIn(write, params.id, body), {
        appointments: [params.id],
      }),
  );

  api.post(
    '/appointments/:id/cancel',
    { config: orByLink, schema: { params, body: cancelling, response } },
    ({ params, body }, reply) =>
      reply.commit(
        bookingActions.cancel,
        (write) => changeStatus(write, params.id, 'cancel', body),
        {
          appointments: [params.id],
        },
      ),
  );

  api.post(
    '/appointments/:id/decline',
    { config: staff, schema: { params, body: declining, response } },
    ({ params, body }, reply) =>
      reply.commit(bookingActions.decline, (write) => decline(write, params.id, body), {
        appointments: [params.id],
      }),
  );

  for (const verb of ['confirm', 'arrive', 'complete', 'no-show'] as const) {
    api.post(
      `/appointments/:id/${verb}`,
      { config: staff, schema: { params, body: statusChange, response } },
      ({ params, body }, reply) =>
        reply.commit(bookingActions[verb], (write) => changeStatus(write, params.id, verb, body), {
          appointments: [params.id],
        }),
    );
  }
}

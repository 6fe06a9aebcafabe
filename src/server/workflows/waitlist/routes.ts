import { appointment } from '../../../contract/schemas/appointments.js';
import {
  idParams as params,
  page,
  pageQuery,
  versionQuery,
} from '../../../contract/schemas/common.js';
import {
  newWaitlistEntry,
  offer,
  waitlistEntry,
  waitlistQuery,
} from '../../../contract/schemas/waitlist.js';
import type { Api } from '../../platform/http/api.js';
import { waitlistActions } from './actions.js';
import { acceptOffer, closeOffer } from './answer.js';
import { joinWaitlist, leaveWaitlist } from './join.js';
import { listOpenOffers, listWaitlist } from './queries.js';

export function waitlistRoutes(api: Api): void {
  const config = { access: 'use-waitlist' } as const;
  const orByLink = { ...config, byLink: true };
  const closing = { params, response: { 200: offer } };

  api.get(
    '/waitlist',
    { config, schema: { querystring: waitlistQuery, response: { 200: page(waitlistEntry) } } },
    async (request) => listWaitlist(await request.scope(), request.query),
  );

  api.post(
    '/waitlist',
    { config, schema: { body: newWaitlistEntry, response: { 201: waitlistEntry } } },
    ({ body }, reply) =>
      reply
        .code(201)
        .commit(waitlistActions['join-waitlist'], (write) => joinWaitlist(write, body)),
  );

  api.delete(
    '/waitlist/:id',
    { config, schema: { params, querystring: versionQuery } },
    async ({ params, query }, reply) => {
      await reply.commit(waitlistActions['leave-waitlist'], (write) =>
        leaveWaitlist(write, params.id, query),
      );
      return reply.code(204).send();
    },
  );

  api.get(
    '/waitlist/offers',
    {
      config: { access: 'use-account' },
      schema: { querystring: pageQuery, response: { 200: page(offer) } },
    },
    async (request) => listOpenOffers(await request.scope(), request.query),
  );

  api.post(
    '/waitlist/offers/:id/accept',
    { config: orByLink, schema: { params, response: { 200: appointment } } },
    ({ params }, reply) =>
      reply.commit(waitlistActions['accept-offer'], (write) => acceptOffer(write, params.id)),
  );

  api.post(
    '/waitlist/offers/:id/decline',
    { config: orByLink, schema: closing },
    ({ params }, reply) =>
      reply.commit(waitlistActions['decline-offer'], (write) =>
        closeOffer(write, params.id, 'declined'),
      ),
  );

  api.post(
    '/waitlist/offers/:id/release',
    { config: { access: 'manage-appointments' }, schema: closing },
    ({ params }, reply) =>
      reply.commit(waitlistActions['release-offer'], (write) =>
        closeOffer(write, params.id, 'released'),
      ),
  );
}

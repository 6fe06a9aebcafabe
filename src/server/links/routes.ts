import { linked } from '../../contract/schemas/messages.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import type { Api } from '../http/api.js';
import { notFound } from '../problem.js';
import { describeOffer } from '../waitlist/queries.js';

export function linkRoutes(api: Api): void {
  api.get(
    '/link',
    { config: { access: 'use-account', byLink: true }, schema: { response: { 200: linked } } },
    async (request) => {
      const scope = await request.scope();
      if (!scope.actor.link) throw notFound('link');
      const { appointmentId, offerId } = scope.actor.link;
      return {
        appointment: appointmentId
          ? await describeAppointment(scope, await findAppointment(scope, appointmentId))
          : null,
        offer: offerId ? await describeOffer(scope, offerId) : null,
      };
    },
  );
}

import { LIMITS } from '../../../contract/limits.js';
import { linked } from '../../../contract/schemas/messages.js';
import type { Api } from '../../platform/http/api.js';
import { notFound } from '../../platform/problems/problem.js';
import {
  describeAppointment,
  findAppointment,
  listAppointments,
} from '../../scheduling/appointments/queries.js';
import { describeOffer } from '../waitlist/queries.js';

export function linkRoutes(api: Api): void {
  api.get(
    '/link',
    { config: { access: 'use-account', byLink: true }, schema: { response: { 200: linked } } },
    async (request) => {
      const scope = await request.scope();
      if (!scope.actor.link) throw notFound('link');
      const { appointmentId, offerId, chainId } = scope.actor.link;
      const fromToday = { from: scope.time.dateAt(scope.now), limit: LIMITS.pageSize };
      return {
        appointment: appointmentId
          ? await describeAppointment(scope, await findAppointment(scope, appointmentId))
          : null,
        offer: offerId ? await describeOffer(scope, offerId) : null,
        series: chainId ? (await listAppointments(scope, fromToday)).items : [],
      };
    },
  );
}

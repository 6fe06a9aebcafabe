import { appointment } from '../../../contract/schemas/appointments.js';
import { page } from '../../../contract/schemas/common.js';
import {
  absence,
  type Absence,
  rebook,
  rebooking,
  rebookingQuery,
} from '../../../contract/schemas/rebooking.js';
import { onePage } from '../../platform/database/paging.js';
import type { Api } from '../../platform/http/api.js';
import type { Scope, Sender } from '../../platform/scope/context.js';
import { checkedRange, readInstant } from '../../platform/time/read-times.js';
import {
  appointmentsDuring,
  appointmentsToRebook,
  type BlockedTime,
  whatIsBlocked,
} from '../../scheduling/blocks/affected.js';
import { occurrencesOf } from '../../scheduling/blocks/repeats.js';
import { applyDecisions } from '../../scheduling/booking/decisions.js';
import { rebookingActions } from './actions.js';
import { proposeTimes } from './propose.js';
import { withReach } from './reach.js';

async function readAbsence({ db, time, now }: Scope, input: Absence): Promise<BlockedTime[]> {
  const what = await whatIsBlocked(db, input);
  const start = input.start ? readInstant(time, input.start, 'start') : now;
  if (!input.end) return [{ ...what, start, end: Number.MAX_SAFE_INTEGER }];
  const first = checkedRange(start, readInstant(time, input.end, 'end'), 'end');
  return occurrencesOf(time, first, input.repeat).map((span) => ({ ...what, ...span }));
}

export function rebookingRoutes(api: Api, sender: Sender): void {
  const config = { access: 'manage-appointments' } as const;
  const appointments = { 200: page(appointment) };
  const proposals = { 200: page(rebooking) };
  const querystring = rebookingQuery;

  api.get(
    '/rebookings',
    { config, schema: { querystring, response: appointments } },
    async (request) =>
      onePage(await appointmentsToRebook(await request.scope(), request.query.siteId)),
  );

  api.get(
    '/rebookings/proposals',
    { config, schema: { querystring, response: proposals } },
    async (request) => {
      const scope = await request.scope();
      const visits = await appointmentsToRebook(scope, request.query.siteId);
      return onePage(await withReach(scope, sender, await proposeTimes(scope, visits)));
    },
  );

  api.post(
    '/rebookings/preview',
    { config, schema: { body: absence, response: proposals } },
    async (request) => {
      const scope = await request.scope();
      const blocked = await readAbsence(scope, request.body);
      const visits = await appointmentsDuring(scope, ...blocked);
      return onePage(await withReach(scope, sender, await proposeTimes(scope, visits, blocked)));
    },
  );

  api.post(
    '/rebookings',
    { config, schema: { body: rebook, response: appointments } },
    ({ body }, reply) =>
      reply.commit(rebookingActions.rebook, async (write) =>
        onePage(await applyDecisions(write, body.decisions)),
      ),
  );
}

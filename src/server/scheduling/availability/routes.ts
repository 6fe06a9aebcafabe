import {
  availabilityQuery,
  dayAvailability,
  freeSlot,
} from '../../../contract/schemas/availability.js';
import { page } from '../../../contract/schemas/common.js';
import type { Api } from '../../platform/http/api.js';
import { listAvailableDays } from './days.js';
import { listAvailability } from './free-slots.js';

/** These are the commonest answers and are built field by field, so checking them against their schema is only cost. */
function serializerCompiler(): (answer: unknown) => string {
  return (answer) => JSON.stringify(answer);
}

export function availabilityRoutes(api: Api): void {
  const config = { access: 'public', byLink: true } as const;

  api.get(
    '/availability',
    {
      config,
      serializerCompiler,
      schema: { querystring: availabilityQuery, response: { 200: page(freeSlot) } },
    },
    async (request) => listAvailability(await request.openScope(), request.query),
  );

  api.get(
    '/availability/days',
    {
      config,
      serializerCompiler,
      schema: { querystring: availabilityQuery, response: { 200: page(dayAvailability) } },
    },
    async (request) => listAvailableDays(await request.openScope(), request.query),
  );
}

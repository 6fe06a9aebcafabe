import { idParams, page, versionQuery } from '../../../contract/schemas/common.js';
import {
  cleared,
  extraShift,
  generated,
  generation,
  newSlot,
  ruleChange,
  rulesChanged,
  slot,
  slotMove,
  slotQuery,
  slotRange,
} from '../../../contract/schemas/slots.js';
import type { Api } from '../../platform/http/api.js';
import { slotActions } from './actions.js';
import { addSlot } from './add.js';
import { changeRules } from './change-rules.js';
import { clearSlots, deleteSlot } from './delete.js';
import { addExtraShift, generateSlots } from './generate.js';
import { moveSlot } from './move.js';
import { listSlots } from './queries.js';

export function slotRoutes(api: Api): void {
  const config = { access: 'manage-slots' } as const;

  api.get(
    '/slots',
    {
      config: { access: 'see-calendars' },
      schema: { querystring: slotQuery, response: { 200: page(slot) } },
    },
    async (request) => listSlots(await request.scope(), request.query),
  );

  api.post(
    '/slots',
    { config, schema: { body: newSlot, response: { 201: slot } } },
    ({ body }, reply) =>
      reply.code(201).commit(slotActions['add-slot'], (write) => addSlot(write, body), {
        resources: [body.resourceId],
      }),
  );

  api.post(
    '/slots/generate',
    { config, schema: { body: generation, response: { 200: generated } } },
    ({ body }, reply) =>
      reply.commit(slotActions.generate, (write) => generateSlots(write, body), {
        resources: body.resourceIds,
      }),
  );

  api.post(
    '/slots/extra-shift',
    { config, schema: { body: extraShift, response: { 201: generated } } },
    ({ body }, reply) =>
      reply.code(201).commit(slotActions['add-shift'], (write) => addExtraShift(write, body), {
        resources: [body.resourceId],
      }),
  );

  api.post(
    '/slots/rules',
    { config, schema: { body: ruleChange, response: { 200: rulesChanged } } },
    ({ body }, reply) =>
      reply.commit(slotActions['change-rules'], (write) => changeRules(write, body), {
        resources: body.resourceIds,
      }),
  );

  api.post(
    '/slots/clear',
    { config, schema: { body: slotRange, response: { 200: cleared } } },
    ({ body }, reply) =>
      reply.commit(slotActions.clear, (write) => clearSlots(write, body), {
        resources: body.resourceIds,
      }),
  );

  api.post(
    '/slots/:id/move',
    { config, schema: { params: idParams, body: slotMove, response: { 200: slot } } },
    ({ params, body }, reply) =>
      reply.commit(slotActions['move-slot'], (write) => moveSlot(write, params.id, body), {
        slots: [params.id],
      }),
  );

  api.delete(
    '/slots/:id',
    { config, schema: { params: idParams, querystring: versionQuery } },
    ({ params, query }, reply) =>
      reply
        .code(204)
        .commit(slotActions['delete-slot'], (write) => deleteSlot(write, params.id, query), {
          slots: [params.id],
        }),
  );
}

import {
  block,
  blockChanges,
  blockDeletion,
  newBlock,
  savedBlock,
} from '../../../contract/schemas/blocks.js';
import { idParams as params, page } from '../../../contract/schemas/common.js';
import { calendarQuery } from '../../../contract/schemas/slots.js';
import type { Api } from '../../platform/http/api.js';
import { blockActions } from './actions.js';
import { addBlock, deleteBlock, editBlock } from './edit.js';
import { findBlock, listBlocks, toBlock } from './queries.js';

export function blockRoutes(api: Api): void {
  const config = { access: 'manage-blocks' } as const;

  api.get(
    '/blocks',
    {
      config: { access: 'see-calendars' },
      schema: { querystring: calendarQuery, response: { 200: page(block) } },
    },
    async (request) => listBlocks(await request.scope(), request.query),
  );

  api.get(
    '/blocks/:id',
    { config: { access: 'see-calendars' }, schema: { params, response: { 200: block } } },
    async (request) => {
      const scope = await request.scope();
      return toBlock(scope, await findBlock(scope.db, request.params.id));
    },
  );

  api.post(
    '/blocks',
    { config, schema: { body: newBlock, response: { 201: savedBlock } } },
    ({ body }, reply) =>
      reply.code(201).commit(blockActions['add-block'], (write) => addBlock(write, body)),
  );

  api.patch(
    '/blocks/:id',
    { config, schema: { params, body: blockChanges, response: { 200: savedBlock } } },
    ({ params, body }, reply) =>
      reply.commit(blockActions['edit-block'], (write) => editBlock(write, params.id, body)),
  );

  api.delete(
    '/blocks/:id',
    { config, schema: { params, querystring: blockDeletion } },
    ({ params, query }, reply) =>
      reply
        .code(204)
        .commit(blockActions['delete-block'], (write) => deleteBlock(write, params.id, query)),
  );
}

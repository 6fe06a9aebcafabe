import { session } from '../../contract/schemas/accounts.js';
import { setup, setupCheck } from '../../contract/schemas/setup.js';
import type { Auth } from '../accounts/auth.js';
import { findAccount } from '../accounts/queries.js';
import { startSession } from '../accounts/sessions.js';
import type { Context } from '../context.js';
import type { Api } from '../http/api.js';
import { checkSetup, setUpClinic } from './set-up.js';

export function setupRoutes(api: Api, context: Context, auth: Auth): void {
  const config = { access: 'public' } as const;

  api.post('/setup/check', { config, schema: { body: setupCheck } }, async ({ body }, reply) => {
    await checkSetup(context.db, body);
    return reply.code(204).send();
  });

  api.post(
    '/setup',
    { config, schema: { body: setup, response: { 200: session } } },
    async ({ body }, reply) => {
      const accountId = await setUpClinic(context, body);
      await startSession(auth, reply, accountId);
      return { account: (await findAccount(context.db, 'id', accountId)) ?? null, demo: false };
    },
  );
}

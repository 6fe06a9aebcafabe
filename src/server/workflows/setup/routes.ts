import { session } from '../../../contract/schemas/accounts.js';
import { setup, setupCheck } from '../../../contract/schemas/setup.js';
import { findAccount } from '../../access/accounts/queries.js';
import type { Auth } from '../../access/sign-in/auth.js';
import { startSession } from '../../access/sign-in/sessions.js';
import type { Api } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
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

import {
  codeOnly,
  passwordOnly,
  recoveryCodes,
  totpSetup,
} from '../../../contract/schemas/accounts.js';
import { idParams as params } from '../../../contract/schemas/common.js';
import { staffMember } from '../../../contract/schemas/staff.js';
import { lockKey, serially } from '../../platform/database/transaction.js';
import { type Api, signedIn } from '../../platform/http/api.js';
import type { Context } from '../../platform/scope/context.js';
import { assertOwnPassword, endSessions } from '../accounts/passwords.js';
import { beginTotp, confirmTotp, removeTotp, useCode, wrongCode } from '../totp/factors.js';
import { signInActions } from './actions.js';
import type { Auth } from './auth.js';
import { signInLimit } from './limits.js';
import { resetTotp } from './reset-totp.js';
import { startSession } from './sessions.js';

export function totpRoutes(api: Api, context: Context, auth: Auth): void {
  const own = {
    config: { access: 'use-totp', beforeTotp: true },
    preHandler: signInLimit(context),
  } as const;

  api.post(
    '/totp',
    { ...own, schema: { body: passwordOnly, response: { 200: totpSetup } } },
    async (request) => {
      await assertOwnPassword(context.db, signedIn(request).id, request.body.password);
      const scope = await request.scope();
      return serially(context, (db) => beginTotp({ ...scope, db }), lockKey(scope.actor.id));
    },
  );

  api.post(
    '/totp/confirm',
    { ...own, schema: { body: codeOnly, response: { 200: recoveryCodes } } },
    async (request, reply) => {
      const { id } = signedIn(request);
      const answer = await reply.commit(signInActions['turn-on-totp'], async (write) => {
        const codes = await confirmTotp(write, request.body.code);
        // The account's other sessions were opened without a second factor.
        await endSessions(write.db, id);
        return { recoveryCodes: codes };
      });
      await startSession(auth, reply, id);
      return answer;
    },
  );

  api.post(
    '/totp/remove',
    { ...own, schema: { body: passwordOnly.extend(codeOnly.shape) } },
    async (request, reply) => {
      const { id } = signedIn(request);
      await assertOwnPassword(context.db, id, request.body.password);
      await reply.commit(signInActions['turn-off-totp'], async (write) => {
        if (!(await useCode(write, id, request.body.code))) throw wrongCode();
        await removeTotp(write.db, id);
      });
      return reply.code(204).send();
    },
  );

  api.post(
    '/staff/:id/reset-totp',
    { config: { access: 'grant-access' }, schema: { params, response: { 200: staffMember } } },
    ({ params }, reply) =>
      reply.commit(signInActions['reset-totp'], (write) => resetTotp(write, params.id)),
  );
}

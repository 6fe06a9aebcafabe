import {
  codeSignIn,
  emailOnly,
  newPassword,
  passwordSignIn,
  session,
} from '../../../contract/schemas/accounts.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { lockKey, serially } from '../../platform/database/transaction.js';
import { type Api, signedIn } from '../../platform/http/api.js';
import { queueMail, urgent } from '../../platform/outbox/queue.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import type { Context } from '../../platform/scope/context.js';
import type { Mode } from '../../platform/settings/settings.js';
import { CODE_MINUTES, codeMail, staffCodeRefusalMail } from '../accounts/mails.js';
import { endSessions, isPasswordOf, setPassword } from '../accounts/passwords.js';
import { accountOf, findAccount, withDuties } from '../accounts/queries.js';
import { useCode, wrongCode } from '../totp/factors.js';
import type { Auth } from './auth.js';
import { forgetCodeMails, mayMailCode } from './code-throttle.js';
import { issueCode, redeemCode } from './codes.js';
import { countTry, forgetTries, signInLimit } from './limits.js';
import { startSession, withCookies } from './sessions.js';

export function accountRoutes(api: Api, context: Context, auth: Auth, mode: Mode): void {
  const config = { access: 'public' } as const;
  const limited = { config, preHandler: signInLimit(context) };
  const response = { 200: session };
  const demo = mode === 'demo';
  const secret = auth.options.secret ?? '';

  // A mailed code would let whoever reads a staff member's mail past their password.
  const isStaff = async (email: string): Promise<boolean> =>
    ((await findAccount(context.db, 'email', email))?.role ?? 'patient') !== 'patient';

  api.get(
    '/session',
    { config: { ...config, beforeTotp: true }, schema: { response } },
    ({ account }) => ({ account, demo }),
  );

  api.post(
    '/sign-in/send-code',
    { ...limited, schema: { body: emailOnly } },
    async (request, reply) => {
      const { email } = request.body;
      const scope = await request.openScope();
      const isForStaff = await isStaff(email);
      await context.db.transaction().execute(async (db) => {
        const within = { ...scope, db };
        // The answer is the same either way, and tells nobody who has been asking for codes.
        if (!(await mayMailCode(within, email))) return;
        if (isForStaff) {
          await queueMail(
            within,
            email,
            staffCodeRefusalMail(scope.clinic.name, context.publicUrl),
          );
        } else {
          const mail = codeMail(scope, await issueCode(within, secret, email));
          await queueMail(within, email, mail, urgent(scope, CODE_MINUTES * MINUTE));
        }
      });
      return reply.code(204).send();
    },
  );

  api.post(
    '/sign-in/code',
    { ...limited, schema: { body: codeSignIn, response } },
    async (request, reply) => {
      const { email } = request.body;
      const scope = await request.openScope();
      const isRight = await context.db
        .transaction()
        .execute((db) => redeemCode({ ...scope, db }, secret, request.body));
      const account =
        isRight &&
        (await serially(context, (db) => accountOf({ ...scope, db }, email), lockKey(email)));
      if (!account || account.role !== 'patient') {
        throw fieldProblem(
          'code',
          'That code is wrong or has expired. Check it, or ask for a new one.',
          'wrong-credentials',
        );
      }
      await forgetCodeMails(context.db, email);
      await startSession(auth, reply, account.id);
      return { account, demo };
    },
  );

  api.post(
    '/sign-in/password',
    { ...limited, schema: { body: passwordSignIn, response } },
    async ({ body }, reply) => {
      const wrong = new Problem('wrong-credentials', 'That email and password do not match.');
      const account = await findAccount(context.db, 'email', body.email);
      if (!(await isPasswordOf(context.db, account?.id ?? '', body.password)) || !account?.active)
        throw wrong;
      const scope = await reply.request.openScope();
      if (account.hasTotp) {
        if (!body.code)
          throw new Problem('code-required', 'Enter the code from your authenticator app.');
        // Counted by account, not by IP address: a stranger without the password cannot get here to lock the owner out.
        await countTry(context, reply, account.id);
        if (!(await useCode(scope, account.id, body.code))) throw wrongCode();
      }
      await forgetTries(context.db, reply.request, account.id);
      await startSession(auth, reply, account.id);
      return { account: withDuties(scope, account), demo };
    },
  );

  api.post(
    '/password',
    { ...limited, schema: { body: newPassword, response: { 200: emailOnly } } },
    async ({ body }) => ({ email: await setPassword(context, body) }),
  );

  api.post(
    '/sign-out/everywhere',
    { config: { access: 'end-sessions', beforeTotp: true }, schema: { response } },
    async (request, reply) => {
      await endSessions(context.db, signedIn(request).id);
      await withCookies(reply, (call) => auth.api.signOut(call));
      return { account: null, demo };
    },
  );

  api.post('/sign-out', { config, schema: { response } }, async (_request, reply) => {
    await withCookies(reply, (call) => auth.api.signOut(call));
    return { account: null, demo };
  });
}

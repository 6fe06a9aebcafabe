import type { FastifyInstance } from 'fastify';
import { type Account, session } from '../../../contract/schemas/accounts.js';
import { page, pageQuery } from '../../../contract/schemas/common.js';
import { demoMail, demoSignIn, type DemoSignIn } from '../../../contract/schemas/demo.js';
import { accountOf, findAccount, withDuties } from '../../access/accounts/queries.js';
import type { Auth } from '../../access/sign-in/auth.js';
import { startSession } from '../../access/sign-in/sessions.js';
import { serially } from '../../platform/database/transaction.js';
import type { Api } from '../../platform/http/api.js';
import { mailFolder } from '../../platform/outbox/mail-transports.js';
import { notFound, Problem } from '../../platform/problems/problem.js';
import { type Context, scopeOf } from '../../platform/scope/context.js';
import { isLoopback } from '../../platform/settings/settings.js';
import { HOSTS } from './cast.js';
import { readInbox } from './inbox.js';

export function demoRoutes(api: Api, context: Context, auth: Auth, dataDir: string): void {
  const config = { access: 'public', unlimited: true } as const;

  api.post(
    '/demo/sign-in',
    { config, schema: { body: demoSignIn, response: { 200: session } } },
    async (request, reply) => {
      const account = await accountFor(context, request.body);
      await startSession(auth, reply, account.id);
      return { account: withDuties(await request.openScope(), account), demo: true };
    },
  );

  api.get(
    '/demo/mail',
    { config, schema: { querystring: pageQuery, response: { 200: page(demoMail) } } },
    async (request) =>
      readInbox(mailFolder(dataDir), (await request.openScope()).time, request.query),
  );
}

/** Guards against DNS rebinding, by which a website could reach the demo, where anyone can sign in. */
export function refuseOtherHosts(app: FastifyInstance, { publicUrl }: Context): void {
  app.addHook('onRequest', ({ hostname }, _reply, done) => {
    const isOurs = isLoopback(hostname) || hostname === publicUrl.hostname;
    done(isOurs ? undefined : new Problem('forbidden', 'The demo answers on this machine only.'));
  });
}

/** As at a real sign-in, an address that is new gets a patient's account. */
function accountFor(
  context: Context,
  { role, email = HOSTS[role].email }: DemoSignIn,
): Promise<Account> {
  return serially(context, async (db) => {
    if (role === 'patient') await accountOf(await scopeOf({ ...context, db }, null), email);
    const account = await findAccount(db, 'email', email);
    if (account?.role !== role || !account.active) throw notFound(`${role} account`);
    return account;
  });
}

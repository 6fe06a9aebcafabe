import type { FastifyInstance } from 'fastify';
import { type Account, session } from '../../../contract/schemas/accounts.js';
import { page, pageQuery } from '../../../contract/schemas/common.js';
import { demoMail, demoSignIn, type DemoSignIn } from '../../../contract/schemas/demo.js';
import { findAccount, insertAccount, withDuties } from '../../access/accounts/queries.js';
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

function accountFor(
  context: Context,
  { role, email = HOSTS[role].email }: DemoSignIn,
): Promise<Account> {
  return serially(context, async (db) => {
    const known = await findAccount(db, 'email', email);
    if (known?.role === role && known.active) return known;
    if (known || role !== 'patient') throw notFound(`${role} account`);
    const patient = { role, email, name: '' };
    const id = await insertAccount(await scopeOf({ ...context, db }, null), patient);
    return { ...patient, id, resourceId: null };
  });
}

/** A site could point its own name at this machine, and so reach a server that trusts anyone. */
export function refuseOtherHosts(app: FastifyInstance, { publicUrl }: Context): void {
  app.addHook('onRequest', ({ hostname }, _reply, done) => {
    const isOurs = isLoopback(hostname) || hostname === publicUrl.hostname;
    done(isOurs ? undefined : new Problem('forbidden', 'The demo answers on this machine only.'));
  });
}

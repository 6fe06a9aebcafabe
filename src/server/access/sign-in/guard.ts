import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LINK_HEADER } from '../../../contract/messages.js';
import { can, isForKeys } from '../../../contract/permissions.js';

import { signedIn } from '../../platform/http/api.js';
import type { RateLimit } from '../../platform/http/rate-limit.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Actor, type Context, type OpenScope, scopeOf } from '../../platform/scope/context.js';
import { bearerOf } from '../api-keys/keys.js';
import type { Auth } from './auth.js';
import { currentAccount, hasSessionCookie } from './current.js';

interface GuardOptions {
  limit: RateLimit;
  /** Finds the patient for whom the holder of a message's link acts. */
  holderOf: (scope: OpenScope, token: string) => Promise<Actor>;
}

export function guardRoutes(
  api: FastifyInstance,
  context: Context,
  auth: Auth,
  { limit, holderOf }: GuardOptions,
): void {
  api.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store');
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const secret = /^Bearer (.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    // No browser sends a key by itself, so a request with one cannot have been forged by another site.
    if (!isRead && !secret) assertOwnOrigin(request, context);

    const { access, byLink, beforeTotp } = request.routeOptions.config;
    const token = request.headers[LINK_HEADER];
    if (secret) request.account = await bearerOf(context.db, secret);
    else if (byLink && typeof token === 'string')
      request.account = await holderOf(await scopeOf(context, null), token);
    else request.account = await currentAccount(context, auth, reply);
    await limit(request, reply);
    if (request.account?.needsTotp && !beforeTotp) {
      if (access !== 'public') throw new Problem('totp-required', 'Set up two-step sign-in first.');
      request.account = null;
    }

    if (request.account?.key?.readOnly && !isRead)
      throw new Problem('forbidden', 'This API key can only read.');
    if (access === 'public') return;
    const account = signedIn(request);
    if (!access || !can(account, access) || (account.key && !isForKeys(access))) {
      throw new Problem(
        'forbidden',
        account.key ? 'An API key cannot do this.' : 'Your role does not allow this.',
      );
    }
  });
}

/** Keeps another site from writing with a browser's cookie, or from signing that browser in. */
function assertOwnOrigin(request: FastifyRequest, { publicUrl }: Context): void {
  const { origin } = request.headers;
  const allowed =
    origin === undefined
      ? !hasSessionCookie(request)
      : origin === publicUrl.origin || origin === `${request.protocol}://${request.host}`;
  if (!allowed) {
    throw new Problem(
      'wrong-origin',
      `A change must come from the portal itself, with the header Origin: ${publicUrl.origin}`,
    );
  }
}

import { isAPIError } from 'better-auth/api';
import { fromNodeHeaders } from 'better-auth/node';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Account } from '../../contract/schemas/accounts.js';
import type { Db } from '../database/tables.js';
import type { Problem } from '../problem.js';
import { type Auth, COOKIE_PREFIX } from './auth.js';
import { findAccount } from './queries.js';

interface AuthCall {
  headers: Headers;
  returnHeaders: true;
}

export function hasSessionCookie(request: FastifyRequest): boolean {
  return request.headers.cookie?.includes(`${COOKIE_PREFIX}.session_token=`) ?? false;
}

/** Calls better-auth with the request's cookies, and passes on the ones that it sets. */
export async function withCookies<T>(
  reply: FastifyReply,
  call: (options: AuthCall) => Promise<{ headers: Headers | null; response: T }>,
): Promise<T> {
  const { cookie } = reply.request.headers;
  const { headers, response } = await call({
    headers: fromNodeHeaders({ cookie }),
    returnHeaders: true,
  });
  for (const setCookie of headers?.getSetCookie() ?? []) reply.header('set-cookie', setCookie);
  return response;
}

/** Gives one answer for every way a sign-in can be refused, so that none reveals an account. */
export function refusedAs(problem: Problem): (error: unknown) => never {
  return (error) => {
    throw isAPIError(error) && error.statusCode < 500 ? problem : error;
  };
}

export async function currentAccount(
  db: Db,
  auth: Auth,
  reply: FastifyReply,
): Promise<Account | null> {
  if (!hasSessionCookie(reply.request)) return null;
  const session = await withCookies(reply, (call) => auth.api.getSession(call));
  const account = session && (await findAccount(db, 'id', session.user.id));
  return account?.active ? account : null;
}

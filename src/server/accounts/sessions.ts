import { isAPIError } from 'better-auth/api';
import { fromNodeHeaders } from 'better-auth/node';
import type { FastifyReply } from 'fastify';
import type { Problem } from '../problem.js';
import type { Auth } from './auth.js';

interface AuthCall {
  headers: Headers;
  returnHeaders: true;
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

/** For an account whose owner our own code has recognised. */
export async function startSession(
  auth: Auth,
  reply: FastifyReply,
  accountId: string,
): Promise<void> {
  await withCookies(reply, (call) => auth.api.signInTrusted({ ...call, body: { accountId } }));
}

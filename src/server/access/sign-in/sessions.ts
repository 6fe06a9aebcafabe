import { fromNodeHeaders } from 'better-auth/node';
import type { FastifyReply } from 'fastify';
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

/** For an account whose owner our own code has recognised. */
export async function startSession(
  auth: Auth,
  reply: FastifyReply,
  accountId: string,
): Promise<void> {
  await withCookies(reply, (call) => auth.api.signInTrusted({ ...call, body: { accountId } }));
}

/**
 * better-auth keeps sessions and hashes passwords. None of its HTTP endpoints is mounted:
 * our own routes call the few functions that we use.
 */
import { betterAuth } from 'better-auth';
import { createAuthEndpoint } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import { z } from 'zod';
import { DAY } from '../../../contract/wall-clock.js';
import { readInstallation } from '../../platform/database/installation.js';
import type { Context } from '../../platform/scope/context.js';

export const COOKIE_PREFIX = 'daybook';
export const SESSION_DAYS = 30;

/** Starts a session for an account whose owner our own code has already recognised. */
const trustedSignIn = {
  id: 'trusted-sign-in',
  endpoints: {
    signInTrusted: createAuthEndpoint.serverOnly(
      { method: 'POST', body: z.object({ accountId: z.string() }) },
      async (call) => {
        const user = await call.context.internalAdapter.findUserById(call.body.accountId);
        if (!user) throw new Error('There is no such account.');
        const session = await call.context.internalAdapter.createSession(user.id);
        await setSessionCookie(call, { session, user });
      },
    ),
  },
};

// The type of better-auth's instance follows from its options, and cannot be written by hand.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export async function createAuth(context: Context) {
  const { db, engine, publicUrl } = context;
  return betterAuth({
    database: { db, type: engine, transaction: true },
    secret: await readInstallation(db, 'secret'),
    baseURL: publicUrl.origin,
    telemetry: { enabled: false },
    logger: { disabled: true },
    rateLimit: { enabled: false },
    user: { modelName: 'accounts' },
    account: { modelName: 'credentials' },
    session: {
      modelName: 'sessions',
      expiresIn: (SESSION_DAYS * DAY) / 1000,
      additionalFields: {
        lastSeenAt: { type: 'number', input: false, required: false, defaultValue: context.clock },
      },
    },
    verification: { modelName: 'verifications' },
    advanced: {
      cookiePrefix: COOKIE_PREFIX,
      useSecureCookies: publicUrl.protocol === 'https:',
      defaultCookieAttributes: { path: publicUrl.pathname },
    },
    plugins: [trustedSignIn],
  });
}

export type Auth = Awaited<ReturnType<typeof createAuth>>;

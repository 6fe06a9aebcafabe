/** Finds who a request's cookie belongs to. It is one query, where better-auth's own way takes three. */
import { createHmac, timingSafeEqual } from 'node:crypto';
import { unescape as unescapeQuery } from 'node:querystring';
import { setTimeout } from 'node:timers/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { IDLE_HEADER } from '../../../contract/live.js';
import { DAY, MINUTE } from '../../../contract/wall-clock.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { settingsOf } from '../../platform/scope/clinic-settings.js';
import type { Actor, Context } from '../../platform/scope/context.js';
import { allAccounts, withDuties } from '../accounts/queries.js';
import { type Auth, COOKIE_PREFIX, SESSION_DAYS } from './auth.js';
import { withCookies } from './sessions.js';

const COOKIE = new RegExp(
  `(?:^|; *)(?:__Secure-)?${COOKIE_PREFIX}\\.session_token=(\\w+)\\.([^;]+)`,
  'g',
);
/** The longest that a request waits for `lastSeenAt` to be stored, which may be queued behind a long write. */
const NOTING_MILLIS = 200;

const findSession = precompiled((db, { token }: { token: string }) =>
  allAccounts(db)
    .innerJoin('sessions', 'sessions.userId', 'accounts.id')
    .select(['expiresAt', 'lastSeenAt'])
    .select((eb) => eb.selectFrom('clinic').select('settings').as('settings'))
    .where('token', '=', token),
);

export function hasSessionCookie(request: FastifyRequest): boolean {
  return request.headers.cookie?.includes(`${COOKIE_PREFIX}.session_token=`) ?? false;
}

/** A browser may send several session cookies, such as the demo's beside that of a clinic under a sub-path. */
function signedToken({ headers }: FastifyRequest, secret: string): string | undefined {
  for (const [, token = '', signature = ''] of headers.cookie?.matchAll(COOKIE) ?? []) {
    const expected = createHmac('sha256', secret).update(token).digest();
    const given = Buffer.from(unescapeQuery(signature), 'base64');
    if (given.length === expected.length && timingSafeEqual(given, expected)) return token;
  }
  return undefined;
}

export async function currentAccount(
  { db, clock }: Context,
  auth: Auth,
  reply: FastifyReply,
): Promise<Actor | null> {
  const { request } = reply;
  const token = signedToken(request, auth.options.secret ?? '');
  const [found] = token ? await findSession(db, { token }) : [];
  if (!token || !found?.active) return null;
  const { id, role, name, email, resourceId, hasTotp, expiresAt, lastSeenAt, settings } = found;
  // better-auth sets the expiry by the machine's clock.
  const lifeLeft = new Date(expiresAt).getTime() - Date.now();
  if (lifeLeft <= 0) return null;

  const clinic = settingsOf({ settings: settings ?? '{}' });
  const { staffIdleMinutes } = clinic;
  const isStaff = role !== 'patient';
  const idleFor = clock() - (lastSeenAt ?? clock());
  if (isStaff && staffIdleMinutes > 0 && idleFor >= staffIdleMinutes * MINUTE) {
    await db.deleteFrom('sessions').where('token', '=', token).execute();
    return null;
  }

  const isActivity = !(IDLE_HEADER in request.headers) && !request.routeOptions.config.unlimited;
  // The two updates below may fail, as on a full disk. The request must still be served.
  if (isActivity && isStaff && (lastSeenAt === null || idleFor >= MINUTE)) {
    const noting = db
      .updateTable('sessions')
      .set({ lastSeenAt: clock() })
      .where('token', '=', token)
      .execute();
    await Promise.race([noting.catch(() => undefined), setTimeout(NOTING_MILLIS)]);
  }
  if (isActivity && lifeLeft < (SESSION_DAYS - 1) * DAY)
    await withCookies(reply, (call) => auth.api.getSession(call)).catch(() => undefined);
  return withDuties({ clinic }, { id, role, name, email, resourceId, hasTotp: hasTotp === 1 });
}

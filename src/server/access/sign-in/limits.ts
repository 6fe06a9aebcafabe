/**
 * Slows guessing. The counts are in the database, so that they hold across servers and restarts. Tries
 * count against the IP address that they come from, so that a stranger cannot lock an account's owner out.
 */
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sql } from 'kysely';
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Db } from '../../platform/database/tables.js';
import { addressOf, type RateLimit, tooManyRequests } from '../../platform/http/rate-limit.js';
import type { Context } from '../../platform/scope/context.js';
import { hashOf } from '../accounts/tokens.js';

const WINDOW = 10 * MINUTE;
/** High, because a whole clinic may share one IP address. */
const TRIES_OF_AN_ADDRESS = 1_000;
const TRIES_AT_AN_ACCOUNT = 10;

export async function countTry(
  { db, clock }: Context,
  reply: FastifyReply,
  key: string,
  most = TRIES_AT_AN_ACCOUNT,
): Promise<void> {
  const now = clock();
  const isOver = sql`"signInTries".until <= ${now}`;
  const { count, until } = await db
    .insertInto('signInTries')
    .values({ keyHash: hashOf(key), count: 1, until: now + WINDOW })
    .onConflict((conflict) =>
      conflict.column('keyHash').doUpdateSet({
        count: sql`case when ${isOver} then 1 else "signInTries".count + 1 end`,
        until: sql`case when ${isOver} then excluded.until else "signInTries".until end`,
      }),
    )
    .returning(['count', 'until'])
    .executeTakeFirstOrThrow();
  if (count > most) throw tooManyRequests(reply, Math.ceil((until - now) / 1000));
}

function keyOf(request: FastifyRequest): string {
  const { routeOptions, body, account } = request;
  const { email, token } = body as { email?: string; token?: string };
  return `${addressOf(request)} ${routeOptions.url ?? ''} ${email ?? token ?? account?.id ?? ''}`;
}

export function signInLimit(context: Context): RateLimit {
  return async (request, reply) => {
    await countTry(context, reply, addressOf(request), TRIES_OF_AN_ADDRESS);
    await countTry(context, reply, keyOf(request));
  };
}

/** Someone who has got in was not guessing. */
export async function forgetTries(
  db: Db,
  request: FastifyRequest,
  accountId: string,
): Promise<void> {
  await db
    .deleteFrom('signInTries')
    .where('keyHash', 'in', [keyOf(request), accountId].map(hashOf))
    .execute();
}

export async function forgetOldTries(db: Db, now: number): Promise<void> {
  await db.deleteFrom('signInTries').where('until', '<', now).execute();
}

import rateLimit, { normalizeIP } from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { MINUTE } from '../../../contract/wall-clock.js';
import { Problem } from '../problems/problem.js';

/** Whoever has one IPv6 address has its whole /64, so that counts as one. */
export function addressOf(request: FastifyRequest): string {
  // A socket that has closed no longer has an address.
  return normalizeIP(request.ip || '', 64);
}

/** Each account counts by itself, so that a whole clinic can work behind one address. */
export function callerOf(request: FastifyRequest): string {
  const { account } = request;
  return account && !account.link ? account.id : addressOf(request);
}

export function tooManyRequests(reply: FastifyReply, seconds: number): Problem {
  reply.header('retry-after', seconds);
  return new Problem(
    'too-many-requests',
    `Too many tries. Try again in ${Math.ceil(seconds / 60)} min.`,
  );
}

export type RateLimit = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/** The limit protects only this process, so it counts in memory. */
export async function requestLimit(app: FastifyInstance, perMinute: number): Promise<RateLimit> {
  await app.register(rateLimit, { global: false });
  const count = app.createRateLimit({ max: perMinute, timeWindow: MINUTE, keyGenerator: callerOf });
  return async (request, reply) => {
    if (perMinute === 0 || request.routeOptions.config.unlimited) return;
    const state = await count(request);
    if (!state.isAllowed && state.isExceeded) throw tooManyRequests(reply, state.ttlInSeconds);
  };
}

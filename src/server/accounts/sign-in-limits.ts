import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { MINUTE } from '../../contract/wall-clock.js';
import { Problem } from '../problem.js';

type Limiter = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/**
 * Slows guessing. Tries count against the address that they come from, never against the account
 * alone, so that a stranger cannot lock its owner out.
 */
export async function signInLimiter(api: FastifyInstance): Promise<Limiter> {
  await api.register(rateLimit, { global: false });
  const timeWindow = 10 * MINUTE;
  const limits = [
    // Roomy, because a whole clinic may share one address.
    api.createRateLimit({ max: 300, timeWindow }),
    api.createRateLimit({
      max: 10,
      timeWindow,
      keyGenerator: ({ ip, routeOptions, body }) => {
        const { email, token } = body as { email?: string; token?: string };
        return `${ip} ${routeOptions.url ?? ''} ${email ?? token ?? ''}`;
      },
    }),
  ];

  return async (request, reply) => {
    for (const limit of limits) {
      const state = await limit(request);
      if (!state.isAllowed && state.isExceeded) {
        reply.header('retry-after', state.ttlInSeconds);
        const minutes = Math.ceil(state.ttlInSeconds / 60);
        throw new Problem('too-many-requests', `Too many tries. Try again in ${minutes} min.`);
      }
    }
  };
}

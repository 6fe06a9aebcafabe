import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { hashOf } from '../../access/accounts/tokens.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Context } from '../../platform/scope/context.js';

export function serveMetrics(app: FastifyInstance, { db, feed }: Context, token: string): void {
  const register = new Registry();
  const registers = [register];
  collectDefaultMetrics({ register });
  const requests = new Histogram({
    name: 'daybook_request_seconds',
    help: 'How long requests take.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers,
  });
  const streams = new Gauge({
    name: 'daybook_event_streams',
    help: 'Open event streams.',
    registers,
  });
  const isUp = new Gauge({
    name: 'daybook_database_up',
    help: '1 if the database answers.',
    registers,
  });
  const queued = new Gauge({
    name: 'daybook_outbox_queued',
    help: 'Messages that have yet to go.',
    registers,
  });

  app.addHook(
    'onResponse',
    ({ method, routeOptions }, { statusCode: status, elapsedTime }, done) => {
      requests.observe({ method, route: routeOptions.url ?? 'page', status }, elapsedTime / 1000);
      done();
    },
  );

  app.get('/metrics', async ({ headers }, reply) => {
    // Comparing hashes tells nothing about the token by how long it takes.
    if (hashOf(headers.authorization ?? '') !== hashOf(`Bearer ${token}`))
      throw new Problem('sign-in-required', 'Send METRICS_TOKEN as a Bearer token.');
    const outbox = await db
      .selectFrom('outbox')
      .select((eb) => eb.fn.countAll<number>().as('count'))
      .where('state', '=', 'queued')
      .executeTakeFirst()
      .catch(() => undefined);
    isUp.set(outbox ? 1 : 0);
    if (outbox) queued.set(outbox.count);
    streams.set(feed.streams);
    return reply
      .type(register.contentType)
      .header('cache-control', 'no-store')
      .send(await register.metrics());
  });
}

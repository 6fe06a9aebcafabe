import type { FastifyInstance } from 'fastify';

const ROUTINE = new Set(['/api/health', '/api/alive', '/metrics']);

/** Logs the route's pattern and never the URL, which may hold a name, a date of birth or a token. */
export function logRequests(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  app.addHook(
    'onResponse',
    ({ log, method, routeOptions, account }, { statusCode: status, elapsedTime }, done) => {
      const route = routeOptions.url ?? 'page';
      log[ROUTINE.has(route) ? 'debug' : 'info'](
        { status, ms: Math.round(elapsedTime), accountId: account?.id },
        `${method} ${route}`,
      );
      done();
    },
  );
}

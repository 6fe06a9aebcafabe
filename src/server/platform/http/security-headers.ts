import { randomBytes } from 'node:crypto';
import type { FastifyInstance, FastifyReply } from 'fastify';
import helmet from 'helmet';

/** Fastify's own plugin for Helmet would build these anew for each request. */
export function sendSecurityHeaders(app: FastifyInstance, publicUrl: URL): void {
  const setHeaders = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'none'"],
        scriptSrc: ["'self'"],
        styleSrc: ["'self'"],
        imgSrc: ["'self'", 'data:'],
        connectSrc: ["'self'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // The portal may share its domain with sites that it knows nothing about.
    strictTransportSecurity: publicUrl.protocol === 'https:' && { includeSubDomains: false },
    // Under `no-referrer`, browsers may send `Origin: null` with the portal's own writes.
    referrerPolicy: { policy: 'same-origin' },
  });
  app.addHook('onRequest', (request, reply, done) =>
    setHeaders(request.raw, reply.raw, () => done()),
  );
}

/** Angular and DayPilot add style elements while they run. Returns the nonce that admits those. */
export function admitStyles(reply: FastifyReply): string {
  const nonce = randomBytes(16).toString('hex');
  const policy = String(reply.getHeader('content-security-policy'));
  reply.header(
    'content-security-policy',
    policy.replace("style-src 'self'", `$& 'nonce-${nonce}'`),
  );
  return nonce;
}

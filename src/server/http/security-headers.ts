import helmet from '@fastify/helmet';
import type { FastifyInstance } from 'fastify';

export async function sendSecurityHeaders(app: FastifyInstance, publicUrl: URL): Promise<void> {
  await app.register(helmet, {
    // Angular and DayPilot add style elements while they run, which the nonce admits.
    enableCSPNonces: true,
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
}

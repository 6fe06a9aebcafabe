import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { LIMITS } from '../contract/limits.js';
import { logLooks } from './access-log/looks.js';
import { accessLogRoutes } from './access-log/routes.js';
import { createAuth } from './accounts/auth.js';
import { accountRoutes } from './accounts/routes.js';
import { apiKeyRoutes } from './api-keys/routes.js';
import { appointmentRoutes } from './appointments/routes.js';
import { auditRoutes } from './audit/routes.js';
import { availabilityRoutes } from './availability/routes.js';
import { blockRoutes } from './blocks/routes.js';
import { calendarFileRoutes } from './calendar-files/routes.js';
import { chainRoutes } from './chains/routes.js';
import { clinicRoutes } from './clinic/routes.js';
import type { Context } from './context.js';
import { demoRoutes, refuseOtherHosts } from './demo/routes.js';
import { departmentRoutes } from './departments/routes.js';
import { exportRoutes } from './exports/routes.js';
import { fhirRoutes } from './fhir/routes.js';
import { followUpRoutes } from './follow-ups/routes.js';
import { historyRoutes } from './history/routes.js';
import { guardRoutes } from './http/access.js';
import { type Api, connectRoutes } from './http/api.js';
import { serveClient } from './http/client-files.js';
import { acceptJson } from './http/json-bodies.js';
import { describeRoutes } from './http/openapi.js';
import { sendProblem } from './http/problems.js';
import { requestLimit } from './http/rate-limit.js';
import { sendSecurityHeaders } from './http/security-headers.js';
import { importRoutes } from './imports/routes.js';
import type { Mode } from './installation.js';
import { linkRoutes } from './links/routes.js';
import { liveRoutes } from './live/routes.js';
import { logFailure } from './logging.js';
import { callRoutes } from './messages/routes.js';
import { healthRoutes, logRequests } from './monitoring/routes.js';
import { deliveryRoutes } from './outbox/routes.js';
import { patientRoutes } from './patients/routes.js';
import { preferenceRoutes } from './preferences/routes.js';
import { privacyRoutes } from './privacy/routes.js';
import { rebookingRoutes } from './rebooking/routes.js';
import { reportRoutes } from './reports/routes.js';
import { resourceRoutes } from './resources/routes.js';
import type { Settings } from './settings.js';
import { setupRoutes } from './setup/routes.js';
import { slotRoutes } from './slots/routes.js';
import { staffRoutes } from './staff/routes.js';
import { totpRoutes } from './totp/routes.js';
import { visitTypeRoutes } from './visit-types/routes.js';
import { waitlistRoutes } from './waitlist/routes.js';
import { webhookRoutes } from './webhooks/routes.js';

export interface AppOptions extends Settings {
  log: FastifyBaseLogger;
  mode: Mode;
  /** The built client. Without it, only the API is served. */
  clientDir?: string | undefined;
  /** Called after each request that may have queued mail. */
  wakeMail: () => void;
}

/** Builds the server without listening. */
export async function buildApp(context: Context, options: AppOptions): Promise<FastifyInstance> {
  const basePath = context.publicUrl.pathname;
  const app = Fastify({
    bodyLimit: LIMITS.bodyBytes,
    loggerInstance: options.log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy: options.trustProxy,
    frameworkErrors: sendProblem,
    // A proxy may pass a sub-path on, or strip it.
    rewriteUrl: ({ url = '/' }) =>
      url.startsWith(basePath) ? url.slice(basePath.length - 1) : url,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendProblem);
  app.decorateRequest('account', null);
  logRequests(app);
  context.accessLog.onError = (error) => logFailure(options.log, error, 'Writing the access log');
  app.addHook('onClose', () => context.accessLog.close());
  if (options.metricsToken)
    (await import('./monitoring/metrics.js')).serveMetrics(app, context, options.metricsToken);
  if (options.mode === 'demo') refuseOtherHosts(app, context);
  sendSecurityHeaders(app, context.publicUrl);
  await serveClient(app, options.clientDir, basePath);

  const auth = await createAuth(context);
  const limit = await requestLimit(app, options.rateLimit);
  const prepare = (api: Api): void => {
    acceptJson(api);
    guardRoutes(api, context, auth, limit);
    connectRoutes(api, context);
    logLooks(api, context);
    api.addHook('onResponse', (request, _reply, done) => {
      if (request.method !== 'GET') options.wakeMail();
      done();
    });
  };
  await app.register(
    (api: Api, _options, done) => {
      prepare(api);
      fhirRoutes(api, context);
      done();
    },
    { prefix: '/fhir' },
  );
  await app.register(
    async (api: Api) => {
      prepare(api);
      await describeRoutes(api, context);

      healthRoutes(api);
      accountRoutes(api, context, auth, options.mode);
      totpRoutes(api, context, auth);
      setupRoutes(api, context, auth);
      staffRoutes(api, context);
      clinicRoutes(api, context);
      departmentRoutes(api);
      visitTypeRoutes(api);
      blockRoutes(api);
      rebookingRoutes(api);
      reportRoutes(api);
      auditRoutes(api);
      accessLogRoutes(api, context);
      resourceRoutes(api, context);
      slotRoutes(api);
      availabilityRoutes(api);
      patientRoutes(api);
      appointmentRoutes(api);
      followUpRoutes(api);
      chainRoutes(api);
      waitlistRoutes(api);
      linkRoutes(api);
      calendarFileRoutes(api, context);
      deliveryRoutes(api, context);
      callRoutes(api, context);
      preferenceRoutes(api);
      exportRoutes(api);
      privacyRoutes(api);
      apiKeyRoutes(api);
      webhookRoutes(api, context);
      await api.register((files: Api, _options, done) => {
        importRoutes(files, context);
        done();
      });
      historyRoutes(api);
      liveRoutes(api, context, options.maxEventStreams);
      if (options.mode === 'demo') demoRoutes(api, context, auth, options.dataDir);
    },
    { prefix: '/api' },
  );
  return app;
}

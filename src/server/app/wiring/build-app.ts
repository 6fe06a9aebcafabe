import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { LIMITS } from '../../../contract/limits.js';
import { apiKeyRoutes } from '../../access/api-keys/routes.js';
import { preferenceRoutes } from '../../access/preferences/routes.js';
import { createAuth } from '../../access/sign-in/auth.js';
import { guardRoutes } from '../../access/sign-in/guard.js';
import { accountRoutes } from '../../access/sign-in/routes.js';
import { totpRoutes } from '../../access/sign-in/totp-routes.js';
import { clinicRoutes } from '../../directory/clinic/routes.js';
import { departmentRoutes } from '../../directory/departments/routes.js';
import { patientRoutes } from '../../directory/patients/routes.js';
import { visitTypeRoutes } from '../../directory/visit-types/routes.js';
import { logLooks } from '../../exchange/access-log/looks.js';
import { accessLogRoutes } from '../../exchange/access-log/routes.js';
import { auditRoutes } from '../../exchange/audit/routes.js';
import { exportRoutes } from '../../exchange/exports/routes.js';
import { calendarFileRoutes } from '../../exchange/feeds/routes.js';
import { fhirRoutes } from '../../exchange/fhir/routes.js';
import { importRoutes } from '../../exchange/imports/routes.js';
import { reportRoutes } from '../../exchange/reports/routes.js';
import { webhookRoutes } from '../../exchange/webhooks/routes.js';
import { historyRoutes } from '../../journal/undo/routes.js';
import { deliveryRoutes } from '../../messaging/deliveries/routes.js';
import { callRoutes } from '../../messaging/messages/routes.js';
import type { Mode } from '../../platform/database/installation.js';
import { type Api, connectRoutes } from '../../platform/http/api.js';
import { serveClient } from '../../platform/http/client-files.js';
import { liveRoutes } from '../../platform/http/event-stream.js';
import { acceptJson } from '../../platform/http/json-bodies.js';
import { describeRoutes } from '../../platform/http/openapi.js';
import { sendProblem } from '../../platform/http/problems.js';
import { requestLimit } from '../../platform/http/rate-limit.js';
import { sendSecurityHeaders } from '../../platform/http/security-headers.js';
import { logFailure } from '../../platform/logging/logging.js';
import type { Context } from '../../platform/scope/context.js';
import type { Settings } from '../../platform/settings/settings.js';
import { availabilityRoutes } from '../../scheduling/availability/routes.js';
import { blockRoutes } from '../../scheduling/blocks/routes.js';
import { appointmentRoutes } from '../../scheduling/booking/routes.js';
import { resourceRoutes } from '../../scheduling/rota/routes.js';
import { slotRoutes } from '../../scheduling/slots/routes.js';
import { followUpRoutes } from '../../workflows/follow-ups/routes.js';
import { linkRoutes } from '../../workflows/links/routes.js';
import { chainRoutes } from '../../workflows/plans/routes.js';
import { privacyRoutes } from '../../workflows/privacy/routes.js';
import { rebookingRoutes } from '../../workflows/rebooking/routes.js';
import { setupRoutes } from '../../workflows/setup/routes.js';
import { staffRoutes } from '../../workflows/staffing/routes.js';
import { waitlistRoutes } from '../../workflows/waitlist/routes.js';
import { demoRoutes, refuseOtherHosts } from '../demo/routes.js';
import { healthRoutes, logRequests } from '../monitoring/health.js';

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
    (await import('../monitoring/metrics.js')).serveMetrics(app, context, options.metricsToken);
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

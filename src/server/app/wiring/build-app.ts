import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyBaseLogger, type FastifyInstance, LogController } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { LIMITS } from '../../../contract/limits.js';
import { createAuth } from '../../access/sign-in/auth.js';
import { guardRoutes } from '../../access/sign-in/guard.js';
import { logLooks } from '../../exchange/access-log/looks.js';
import { fhirRoutes } from '../../exchange/fhir/routes.js';
import { addCommit } from '../../journal/reply-commit.js';
import { holderOf } from '../../messaging/messages/links.js';
import { addScopes, type Api } from '../../platform/http/api.js';
import { serveClient } from '../../platform/http/client-files.js';
import { acceptJson } from '../../platform/http/json-bodies.js';
import { describeRoutes } from '../../platform/http/openapi.js';
import { sendProblem } from '../../platform/http/problems.js';
import { requestLimit } from '../../platform/http/rate-limit.js';
import { logRequests } from '../../platform/http/request-log.js';
import { sendSecurityHeaders } from '../../platform/http/security-headers.js';
import { logFailure } from '../../platform/logging/logging.js';
import type { Context } from '../../platform/scope/context.js';
import type { Mode, Settings } from '../../platform/settings/settings.js';
import { refuseOtherHosts } from '../demo/routes.js';
import { addRoutes } from './routes.js';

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
    guardRoutes(api, context, auth, { limit, holderOf });
    addScopes(api, context);
    addCommit(api, context);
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

      await addRoutes(api, context, auth, options);
    },
    { prefix: '/api' },
  );
  return app;
}

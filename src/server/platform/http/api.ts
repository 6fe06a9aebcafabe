import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Permission } from '../../../contract/permissions.js';
import { languageOf } from '../languages/requests.js';
import { Problem } from '../problems/problem.js';
import { type Actor, type Context, type OpenScope, type Scope, scopeOf } from '../scope/context.js';

export type Api = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may call the route. A route that does not say is closed to all. */
    access?: Permission | 'public';
    /** The holder of a link from a message may call it too, for what the link is about. */
    byLink?: boolean;
    /** Staff may call it before they have set up the second step that the clinic requires. */
    beforeTotp?: boolean;
    /** Machines call it: it counts towards no rate limit, and as nobody's activity. */
    unlimited?: boolean;
  }
  interface FastifyRequest {
    account: Actor | null;
    /** The scope of a query by someone who is signed in. */
    scope(): Promise<Scope>;
    /** The scope of a query that visitors may make too. */
    openScope(): Promise<OpenScope>;
  }
}

/** Gives routes their way to read: `request.scope()`. */
export function addScopes(api: Api, context: Context): void {
  api.decorateRequest('scope', function (this: FastifyRequest) {
    return scopeOf(context, signedIn(this), languageOf(this));
  });
  api.decorateRequest('openScope', function (this: FastifyRequest) {
    return scopeOf(context, this.account, languageOf(this));
  });
}

export function signedIn(request: FastifyRequest): Actor {
  if (!request.account) throw new Problem('sign-in-required', 'Sign in to do this.');
  return request.account;
}

import { createHash } from 'node:crypto';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { ENTRY_HEADER } from '../../../contract/live.js';
import { signedIn } from '../../access/sign-in/guard.js';
import type { Action } from '../../journal/actions.js';
import { commit } from '../../journal/commit.js';
import type { Retry } from '../../journal/stored-answers.js';
import type { Write } from '../../journal/write.js';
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
  interface FastifyRequest {
    /** The scope of a query by someone who is signed in. */
    scope(): Promise<Scope>;
    /** The scope of a query that visitors may make too. */
    openScope(): Promise<OpenScope>;
  }
  interface FastifyReply {
    /** Runs an operation on the write path, as the signed-in account. */
    commit<T>(action: Action, operation: (write: Write) => Promise<T>): Promise<T>;
  }
}

/** Gives routes their two ways to the database: `request.scope()` and `reply.commit()`. */
export function connectRoutes(api: Api, context: Context): void {
  api.decorateRequest('scope', function (this: FastifyRequest) {
    return scopeOf(context, signedIn(this), languageOf(this));
  });
  api.decorateRequest('openScope', function (this: FastifyRequest) {
    return scopeOf(context, this.account, languageOf(this));
  });
  api.decorateReply('commit', async function <
    T,
  >(this: FastifyReply, action: Action, operation: (write: Write) => Promise<T>) {
    const actor = signedIn(this.request);
    const intent = {
      actor,
      action,
      language: languageOf(this.request),
      retry: retryOf(this.request, actor),
    };
    const { result, entryId } = await commit(context, intent, operation);
    if (entryId && !actor.link) this.header(ENTRY_HEADER, entryId);
    return result;
  });
}

function retryOf(request: FastifyRequest, actor: Actor): Retry | undefined {
  const key = request.headers['idempotency-key'];
  // Answers are stored by account. What a link can do is refused a second time anyway.
  if (typeof key !== 'string' || actor.link || request.method === 'GET') return undefined;
  if (!/^[ -~]{1,255}$/.test(key)) {
    throw new Problem('bad-request', 'An Idempotency-Key has 1 to 255 printable ASCII characters.');
  }
  const { body } = request;
  const hashOfFile = (file: Buffer): string => createHash('sha256').update(file).digest('hex');
  const fingerprint = createHash('sha256')
    .update(
      JSON.stringify([
        request.method,
        request.url,
        Buffer.isBuffer(body) ? hashOfFile(body) : body,
      ]),
    )
    .digest('base64url');
  return { accountId: actor.id, key, fingerprint };
}

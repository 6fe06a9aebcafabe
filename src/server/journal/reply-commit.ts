import { createHash } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ENTRY_HEADER } from '../../contract/live.js';
import { type Api, signedIn } from '../platform/http/api.js';
import { languageOf } from '../platform/languages/requests.js';
import { Problem } from '../platform/problems/problem.js';
import type { Actor, Context } from '../platform/scope/context.js';
import { commit } from './commit.js';
import type { Action } from './define-actions.js';
import type { About } from './locks.js';
import type { Retry } from './stored-answers.js';
import type { Write } from './write.js';

declare module 'fastify' {
  interface FastifyReply {
    /** Runs an operation on the write path, as the signed-in account. */
    commit<T>(action: Action, operation: (write: Write) => Promise<T>, about?: About): Promise<T>;
  }
}

/** Gives routes their way to write: `reply.commit()`. */
export function addCommit(api: Api, context: Context): void {
  api.decorateReply('commit', async function <
    T,
  >(this: FastifyReply, action: Action, operation: (write: Write) => Promise<T>, about?: About) {
    const actor = signedIn(this.request);
    const intent = {
      actor,
      action,
      about,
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
  // Answers are stored by account, and a link has none. Repeating a link's request changes nothing anyway.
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

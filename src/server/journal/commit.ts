/**
 * The one write path. An operation checks and changes rows through a `Write`. `commit` wraps it in a
 * transaction, runs the steps that the features have asked for, and records the changed rows in the
 * journal. `app/catalog/write-steps.ts` lists those steps, and an operation has no code of its own for them.
 */
import type { Language } from '../../contract/languages.js';
import { together } from '../platform/database/pipeline.js';
import { serially } from '../platform/database/transaction.js';
import { notifyOthers } from '../platform/live/relay.js';
import { type Actor, type Context, scopeOf } from '../platform/scope/context.js';
import { actionNamed } from './catalog.js';
import type { Action } from './define-actions.js';
import { appendEntry } from './entries.js';
import { hintOf } from './hints.js';
import { recordInHistory } from './history.js';
import { type About, lockKeysOf } from './locks.js';
import { findAnswer, type Retry, storeAnswer } from './stored-answers.js';
import { Write } from './write.js';

export interface Intent<Who> {
  actor: Who;
  action: Action;
  /** The rows that the write is about. On PostgreSQL, naming them lets it run beside writes about other rows. */
  about?: About | undefined;
  language?: Language;
  retry?: Retry | undefined;
}

export interface Committed<T> {
  result: T;
  /** Null if the operation changed nothing. */
  entryId: string | null;
}

/** `operation` may run more than once, and its result must survive JSON. */
export async function commit<Who extends Actor | null, T>(
  context: Context,
  { actor, action, about, language, retry }: Intent<Who>,
  operation: (write: Write<Who>) => Promise<T>,
): Promise<Committed<T>> {
  const { catalog } = context;
  // Throws if the action is not in the catalog, since its entry could never be labelled or undone.
  actionNamed(catalog, action.name);
  const keys =
    about && context.engine === 'postgres' ? lockKeysOf(catalog, about, actor?.id) : undefined;
  const { answer, hint } = await serially(
    context,
    async (db, heldKeys) => {
      const [held, , stored, scope] = await together(
        heldKeys(),
        catalog.admit(db, actor),
        retry && findAnswer<Committed<T>>(db, retry),
        scopeOf({ ...context, db }, actor, language),
      );
      if (stored) return { answer: stored, hint: null };

      const write = new Write(scope, held);
      const result = await operation(write);
      for (const step of catalog.steps) await step(write, context, action);
      const recorded = actionNamed(catalog, action.recordedAs?.(write.changes) ?? action.name);
      const [entry] = await together(
        appendEntry(write, recorded),
        ...catalog.queueingSteps.map((step) => step(write, context, action)),
      );
      if (entry) await recordInHistory(write, recorded, entry.seq);

      const answer = { result, entryId: entry?.id ?? null };
      if (retry) await storeAnswer(write, retry, answer);
      const hint =
        entry || write.changesHistory || write.touched.length > 0
          ? { ...hintOf(write), authorId: actor?.id ?? null }
          : null;
      if (hint && context.engine === 'postgres') await notifyOthers(db, context.feed, hint);
      return { answer, hint };
    },
    keys && { ...keys, skipsClinic: action.onlyAdds },
  );

  if (hint) context.feed.publish(hint);
  await action.afterCommit?.(context);
  return answer;
}

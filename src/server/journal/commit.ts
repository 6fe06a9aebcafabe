/**
 * The one write path. An operation checks and changes rows through a `Write`; `commit` wraps it in a
 * transaction and derives the rest from the rows it touched: the journal entry, the author's undo
 * history, notices to patients and live updates. An operation has no code of its own for those.
 */
import type { Account } from '../../contract/schemas/accounts.js';
import { type Context, scopeOf } from '../context.js';
import { serially } from '../database/transaction.js';
import { recordInHistory } from '../history/record.js';
import { hintOf } from '../live/hints.js';
import { scheduleNotices } from '../mail/notices.js';
import type { Action } from './actions.js';
import { appendEntry } from './entries.js';
import { findAnswer, type Retry, storeAnswer } from './stored-answers.js';
import { Write } from './write.js';

export interface Intent<Actor> {
  actor: Actor;
  action: Action;
  retry?: Retry | undefined;
}

export interface Committed<T> {
  result: T;
  /** Null if the operation changed nothing. */
  entryId: string | null;
}

/** `operation` may run more than once, and its result must survive JSON. */
export async function commit<Actor extends Account | null, T>(
  context: Context,
  { actor, action, retry }: Intent<Actor>,
  operation: (write: Write<Actor>) => Promise<T>,
): Promise<Committed<T>> {
  const { answer, write } = await serially(context, async (db) => {
    const stored = retry && (await findAnswer<Committed<T>>(db, retry));
    if (stored) return { answer: stored, write: null };

    const write = new Write(await scopeOf({ ...context, db }, actor));
    const result = await operation(write);
    const entry = await appendEntry(write, action);
    if (entry) await recordInHistory(write, action, entry.seq);
    if (action !== 'add-sample') await scheduleNotices(write);

    const answer = { result, entryId: entry?.id ?? null };
    if (retry) await storeAnswer(write, retry, answer);
    return { answer, write };
  });

  if (write && (answer.entryId || action === 'skip')) {
    context.feed.publish({ ...hintOf(write), authorId: actor?.id ?? null });
  }
  return answer;
}

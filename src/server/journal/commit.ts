/**
 * The one write path. An operation checks and changes rows through a `Write`; `commit` wraps it in a
 * transaction and derives the rest from the rows it touched: offers to the waitlist, the end of
 * lost access, the journal entry, the author's undo history, notices to patients, webhooks and live updates.
 * An operation has no code of its own for those.
 */
import { sql } from 'kysely';
import type { Language } from '../../contract/languages.js';
import { assertStillLetIn } from '../access/sign-in/in-flight.js';
import { queueAppointmentEvents } from '../exchange/webhooks/events.js';
import { tellOfNewAccounts } from '../messaging/messages/new-account.js';
import { scheduleNotices } from '../messaging/messages/notices.js';
import { serially } from '../platform/database/transaction.js';
import { notifyOthers } from '../platform/live/relay.js';
import { type Actor, type Context, scopeOf } from '../platform/scope/context.js';
import { restartRequestClocks } from '../scheduling/appointments/deadlines.js';
import { assertInOrder } from '../scheduling/appointments/order.js';
import { endLostAccess } from '../workflows/revocation/endings.js';
import { refill } from '../workflows/waitlist/refill.js';
import type { Action } from './actions.js';
import { appendEntry } from './entries.js';
import { hintOf } from './hints.js';
import { recordInHistory } from './history.js';
import { findAnswer, type Retry, storeAnswer } from './stored-answers.js';
import { Write } from './write.js';

export interface Intent<Who> {
  actor: Who;
  action: Action;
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
  { actor, action, language, retry }: Intent<Who>,
  operation: (write: Write<Who>) => Promise<T>,
): Promise<Committed<T>> {
  const { answer, hint } = await serially(context, async (db) => {
    await assertStillLetIn(db, actor);
    const stored = retry && (await findAnswer<Committed<T>>(db, retry));
    if (stored) return { answer: stored, hint: null };

    const write = new Write(await scopeOf({ ...context, db }, actor, language));
    const result = await operation(write);
    await assertInOrder(write);
    await refill(write);
    await endLostAccess(write);
    const entry = await appendEntry(write, action);
    if (entry) await recordInHistory(write, action, entry.seq);
    if (action !== 'add-sample') await scheduleNotices(write);

    await tellOfNewAccounts(write, context);
    await restartRequestClocks(write);
    await queueAppointmentEvents(write);
    const answer = { result, entryId: entry?.id ?? null };
    if (retry) await storeAnswer(write, retry, answer);
    const hint =
      entry || action === 'skip' ? { ...hintOf(write), authorId: actor?.id ?? null } : null;
    if (hint && context.engine === 'postgres') await notifyOthers(db, context.feed, hint);
    return { answer, hint };
  });

  if (hint) context.feed.publish(hint);
  // SQLite's log would keep the erased pages until they happen to be overwritten.
  if (action === 'erase' && context.engine === 'sqlite')
    await sql`pragma wal_checkpoint(truncate)`.execute(context.db);
  return answer;
}

/**
 * Twilio accepts a text first, and learns only later of a landline, a barred sender or a STOP. So each text
 * is followed until it has ended, and its news counts as heard only then.
 */
import type { SelectQueryBuilder } from 'kysely';
import { HOUR, MINUTE } from '../../contract/wall-clock.js';
import type { Context } from '../context.js';
import type { Db, OutboxRow, Tables } from '../database/tables.js';
import { unlessTaken } from '../database/transaction.js';
import { markHeard } from '../messages/news.js';
import { noteRefusal } from '../patients/refused-numbers.js';
import { errorText, type Transport, Undeliverable } from './transport.js';

/** The pauses before each look, some twelve hours in all. Twilio holds a text for at most ten. */
export const CHECK_DELAYS = [
  10_000,
  30_000,
  2 * MINUTE,
  5 * MINUTE,
  15 * MINUTE,
  HOUR,
  3 * HOUR,
  8 * HOUR,
] as const;
const CHECKED_AT_ONCE = 8;

/** Looks at a batch of the texts that are due. Returns true if there may be more. */
export async function followTexts(
  context: Context,
  transport: Transport | undefined,
): Promise<boolean> {
  const texts = await claim(context);
  const looks = await Promise.allSettled(texts.map((text) => follow(context, transport, text)));
  for (const look of looks) if (look.status === 'rejected') throw look.reason;
  return texts.length === CHECKED_AT_ONCE;
}

/** Setting the next look first keeps other servers off this one, and lets a crash lose nothing. */
async function claim({ db, engine, clock }: Context): Promise<OutboxRow[]> {
  const due = (within: Db): SelectQueryBuilder<Tables, 'outbox', OutboxRow> =>
    within
      .selectFrom('outbox')
      .selectAll()
      .where('checkAt', '<=', clock())
      .orderBy('checkAt')
      .limit(CHECKED_AT_ONCE);
  if (!(await due(db).executeTakeFirst())) return [];
  return db.transaction().execute(async (tx) => {
    const texts = await unlessTaken(engine, due(tx)).execute();
    for (const { id, checks } of texts) {
      const next = { checks: checks + 1, checkAt: clock() + (CHECK_DELAYS[checks + 1] ?? MINUTE) };
      await tx.updateTable('outbox').set(next).where('id', '=', id).execute();
    }
    return texts;
  });
}

async function follow(
  context: Context,
  transport: Transport | undefined,
  text: OutboxRow,
): Promise<void> {
  // Without an answer, all that is known is that Twilio took it.
  const progress =
    (await transport?.progressOf?.(text.receiptId ?? '').catch(() => undefined)) ?? 'sent';
  const isLastLook = text.checks + 1 >= CHECK_DELAYS.length;
  if (!isLastLook && (progress === 'waiting' || progress === 'sent')) return;

  const failure =
    progress === 'waiting' ? new Undeliverable('Twilio never passed the text on.') : progress;
  const hasFailed = failure instanceof Undeliverable;
  if (hasFailed) await noteRefusal(context, text.recipient, failure);
  await context.db.transaction().execute(async (db) => {
    await db
      .updateTable('outbox')
      .set({ checkAt: null, ...(hasFailed && { state: 'failed', lastError: errorText(failure) }) })
      .where('id', '=', text.id)
      .execute();
    if (!hasFailed && text.newsId) await markHeard(db, text.newsId);
  });
}

/**
 * Twilio accepts a text first, and learns only later of a landline, a barred sender or a STOP. So each text
 * is followed until it has ended, and its message counts as heard only then.
 */
import type { SelectQueryBuilder, Updateable } from 'kysely';
import { HOUR, MINUTE } from '../../../contract/wall-clock.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { unlessTaken } from '../../platform/database/transaction.js';
import type { DeliveryRow } from '../../platform/outbox/table.js';
import { errorText, type Transport, Undeliverable } from '../../platform/outbox/transport.js';
import type { Context } from '../../platform/scope/context.js';
import { markHeard } from '../messages/store.js';
import { noteRefusal } from './refused-numbers.js';

/** The pauses before each status check, some twelve hours in all. Twilio holds a text for at most ten. */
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
/** A text still at Twilio after this many checks may yet go, but is marked as stuck so that reception calls. */
const HOPEFUL_LOOKS = 4;
const STUCK = 'Twilio has not passed the text on.';

/** Looks at a batch of the texts that are due. Returns true if there may be more. */
export async function followTexts(
  context: Context,
  transport: Transport | undefined,
): Promise<boolean> {
  const texts = await reserve(context);
  const looks = await Promise.allSettled(texts.map((text) => follow(context, transport, text)));
  for (const look of looks) if (look.status === 'rejected') throw look.reason;
  return texts.length === CHECKED_AT_ONCE;
}

/** Schedules the next check before making this one, so that other servers skip the text and a crash loses nothing. */
async function reserve({ db, engine, clock }: Context): Promise<DeliveryRow[]> {
  const due = (within: Db): SelectQueryBuilder<Tables, 'outbox', DeliveryRow> =>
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
  text: DeliveryRow,
): Promise<void> {
  const { id, checks, lastError, receiptId, recipient, newsId } = text;
  const reported = await transport?.progressOf?.(receiptId ?? '').catch(() => undefined);
  // Without an answer, what was last known stands.
  const progress = reported ?? (lastError ? 'waiting' : 'sent');
  const note = (db: Db, values: Updateable<DeliveryRow>): Promise<unknown> =>
    db.updateTable('outbox').set(values).where('id', '=', id).execute();

  if (checks + 1 < CHECK_DELAYS.length && (progress === 'waiting' || progress === 'sent')) {
    const remark = progress === 'waiting' && checks + 1 >= HOPEFUL_LOOKS ? STUCK : null;
    if (remark !== lastError) await note(context.db, { lastError: remark });
  } else if (progress === 'sent' || progress === 'delivered') {
    await context.db.transaction().execute(async (db) => {
      await note(db, { checkAt: null, lastError: null });
      if (newsId) await markHeard(db, newsId);
    });
  } else {
    const failure = progress === 'waiting' ? new Undeliverable(STUCK) : progress;
    await noteRefusal(context, recipient, failure);
    await note(context.db, { checkAt: null, state: 'failed', lastError: errorText(failure) });
  }
}

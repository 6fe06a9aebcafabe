import type { Updateable } from 'kysely';
import { HOUR, MINUTE } from '../../contract/wall-clock.js';
import type { Context } from '../context.js';
import type { OutboxRow } from '../database/tables.js';
import type { Transport } from './transports.js';

const SENT_AT_ONCE = 5;
const RETRY_DELAYS = [5_000, 30_000, 2 * MINUTE, 5 * MINUTE, 15 * MINUTE];
const LONGEST_RETRY_DELAY = HOUR;
/** If the server dies while it sends a message, the message is due again after this long. */
const CLAIM_TIME = 2 * MINUTE;

export type Warn = (message: string) => void;

/** Tries a batch of the mail that is due. Returns how much there was. */
export async function deliverMail(context: Context, send: Transport, warn: Warn): Promise<number> {
  const due = await context.db
    .selectFrom('outbox')
    .selectAll()
    .where('state', '=', 'queued')
    .where('dueAt', '<=', context.clock())
    .orderBy('dueAt')
    .limit(SENT_AT_ONCE)
    .execute();
  await Promise.all(due.map((mail) => deliver(context, mail, send, warn)));
  return due.length;
}

async function deliver(
  { db, clock }: Context,
  mail: OutboxRow,
  send: Transport,
  warn: Warn,
): Promise<void> {
  const thisMail = db.updateTable('outbox').where('id', '=', mail.id);
  const update = async (values: Updateable<OutboxRow>): Promise<void> => {
    await thisMail.set(values).execute();
  };

  const claim = await thisMail
    .set({ attempts: mail.attempts + 1, dueAt: clock() + CLAIM_TIME })
    .where('attempts', '=', mail.attempts)
    .executeTakeFirst();
  if (claim.numUpdatedRows === 0n) return;

  // A body can hold a code or a link, so it goes once it has served.
  if (clock() >= mail.expiresAt) return update({ state: 'failed', body: '' });
  try {
    await send(mail);
  } catch (error) {
    // The message may quote the address, so the log gets the code alone.
    const { message, code = 'unknown' } = error as NodeJS.ErrnoException;
    warn(`Mail ${mail.id} could not be sent (${code}). It will be tried again.`);
    const delay = RETRY_DELAYS[mail.attempts] ?? LONGEST_RETRY_DELAY;
    return update({ dueAt: clock() + delay, lastError: message.replaceAll('\0', '') });
  }
  return update({ state: 'sent', body: '', lastError: null });
}

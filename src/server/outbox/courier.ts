import type { Updateable } from 'kysely';
import { HOUR, MINUTE } from '../../contract/wall-clock.js';
import { type Context, scopeOf } from '../context.js';
import type { OutboxRow } from '../database/tables.js';
import { isStillTheirs } from '../messages/contacts.js';
import { markHeard } from '../messages/news.js';
import { daytimeFrom } from './night.js';
import { NO_CONTENT } from './queue.js';
import { type Channel, type Transports, Undeliverable } from './transport.js';

export const SENT_AT_ONCE = 8;

/** The last of each repeats, until the message expires. */
const FOR_PEOPLE = [5_000, 30_000, 2 * MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR];
const FOR_WEBHOOKS = [5_000, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR];
/** If the server dies while it sends a message, the message is due again after this long. */
const CLAIM_TIME = 2 * MINUTE;

export interface CourierEvents {
  /** A message has had its try, so there is room for another. */
  freed(): void;
  warn(text: string): void;
  failed(error: Error): void;
}

/**
 * Sends what is due. Each channel has several messages under way and waits for none of them, so a
 * message that hangs holds up no other, and a stalled mail server holds up no text.
 */
export class Courier {
  private readonly underWay = new Map<Promise<void>, OutboxRow>();

  constructor(
    private readonly context: Context,
    private readonly transports: Transports,
    private readonly events: CourierEvents,
  ) {}

  /** Starts as many messages as there is room for, and returns how many. */
  async dispatch(): Promise<number> {
    let started = 0;
    for (const channel of Object.keys(this.transports) as Channel[]) {
      for (const message of await this.due(channel)) {
        if (!(await this.claim(message))) continue;
        const sending = this.deliver(message)
          .catch((error: unknown) => this.events.failed(error as Error))
          .finally(() => {
            this.underWay.delete(sending);
            this.events.freed();
          });
        this.underWay.set(sending, message);
        started++;
      }
    }
    return started;
  }

  async settled(): Promise<void> {
    await Promise.all(this.underWay.keys());
  }

  private async due(channel: Channel): Promise<OutboxRow[]> {
    const busy = [...this.underWay.values()].filter((message) => message.channel === channel);
    if (busy.length >= SENT_AT_ONCE) return [];
    return this.context.db
      .selectFrom('outbox')
      .selectAll()
      .where('state', '=', 'queued')
      .where('channel', '=', channel)
      .where('dueAt', '<=', this.context.clock())
      .$if(busy.length > 0, (query) =>
        query.where(
          'id',
          'not in',
          busy.map(({ id }) => id),
        ),
      )
      .orderBy('dueAt')
      .limit(SENT_AT_ONCE - busy.length)
      .execute();
  }

  private async claim({ id, attempts }: OutboxRow): Promise<boolean> {
    const { numUpdatedRows } = await this.context.db
      .updateTable('outbox')
      .set({ attempts: attempts + 1, dueAt: this.context.clock() + CLAIM_TIME })
      .where('id', '=', id)
      .where('state', '=', 'queued')
      .where('attempts', '=', attempts)
      .executeTakeFirst();
    return numUpdatedRows > 0n;
  }

  private async deliver(message: OutboxRow): Promise<void> {
    const { db, sendsMail } = this.context;
    const outcome = await this.attempt(message);
    const isSent = outcome.state === 'sent';
    let update = db.updateTable('outbox').set(outcome).where('id', '=', message.id);
    // Newer news may have superseded it meanwhile.
    if (!isSent) update = update.where('state', '=', 'queued');
    await update.execute();
    // Mail that is only written to a file reaches nobody.
    if (isSent && message.newsId && (sendsMail || message.channel !== 'mail')) {
      await markHeard(db, message.newsId);
    }
  }

  private async attempt(message: OutboxRow): Promise<Updateable<OutboxRow>> {
    const { clock } = this.context;
    const { attempts, channel } = message;
    const scope = await scopeOf(this.context, null);
    const { now } = scope;
    const allowedAt = channel === 'sms' ? daytimeFrom(scope, now) : now;
    if (allowedAt >= message.expiresAt) {
      const lastError =
        message.lastError ??
        (allowedAt > now
          ? 'It is night, and by morning it is out of date.'
          : 'It was out of date before it could be sent.');
      return { ...NO_CONTENT, state: 'failed', attempts, lastError };
    }
    if (allowedAt > now) return { attempts, dueAt: allowedAt };
    if (!(await isStillTheirs(scope, message))) {
      return {
        ...NO_CONTENT,
        state: 'failed',
        attempts,
        lastError: 'The patient’s details changed before it went.',
      };
    }

    try {
      await this.transports[channel]?.send(message);
      return { ...NO_CONTENT, state: 'sent', lastError: null };
    } catch (error) {
      // The error's text may quote the address, so the log gets the code alone.
      const { message: text, code = 'refused' } = error as NodeJS.ErrnoException;
      this.events.warn(`Message ${message.id} could not be sent (${code}).`);
      const lastError = text.replaceAll('\0', '');
      if (error instanceof Undeliverable) return { ...NO_CONTENT, state: 'failed', lastError };
      const delays = channel === 'webhook' ? FOR_WEBHOOKS : FOR_PEOPLE;
      return {
        lastError,
        dueAt: clock() + (delays[Math.min(attempts, delays.length - 1)] ?? HOUR),
      };
    }
  }
}

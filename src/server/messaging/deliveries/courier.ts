import type { SelectQueryBuilder, Updateable } from 'kysely';
import { HOUR, MINUTE } from '../../../contract/wall-clock.js';
import { precompiled } from '../../platform/database/precompiled.js';
import type { Db, Tables } from '../../platform/database/tables.js';
import { unlessTaken } from '../../platform/database/transaction.js';
import { daytimeFrom } from '../../platform/outbox/night.js';
import { NO_CONTENT } from '../../platform/outbox/queue.js';
import type { DeliveryRow } from '../../platform/outbox/table.js';
import {
  type Channel,
  errorText,
  SENT_AT_ONCE,
  type Transports,
  Undeliverable,
} from '../../platform/outbox/transport.js';
import { type Context, scopeOf } from '../../platform/scope/context.js';
import { isStillTheirs } from '../messages/contacts.js';
import { markHeard } from '../messages/store.js';
import { CHECK_DELAYS } from './receipts.js';
import { noteRefusal } from './refused-numbers.js';

/** The delays between tries. The last in each list repeats until the delivery expires. */
const FOR_PEOPLE = [5_000, 30_000, 2 * MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR];
const FOR_WEBHOOKS = [5_000, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 5 * HOUR, 10 * HOUR];
/** How long a server reserves a delivery that it is sending. If the server dies, the delivery is then due again. */
const RESERVED_FOR = 2 * MINUTE;

function dueDeliveries(
  db: Db,
  { channel, now }: { channel: Channel; now: number },
): SelectQueryBuilder<Tables, 'outbox', object> {
  return db
    .selectFrom('outbox')
    .where('state', '=', 'queued')
    .where('channel', '=', channel)
    .where('dueAt', '<=', now);
}

const anyDue = precompiled((db, args: { channel: Channel; now: number }) =>
  dueDeliveries(db, args).select('id').limit(1),
);

export interface CourierEvents {
  /** An attempt has ended, so there is room for another delivery. */
  freed(): void;
  warn(text: string): void;
  failed(error: Error): void;
}

/**
 * Sends the deliveries that are due. Each channel has several under way and waits for none of them, so a delivery
 * that hangs holds up no other, and a stalled mail server holds up no text.
 */
export class Courier {
  private readonly underWay = new Map<Promise<void>, DeliveryRow>();
  private renewedAt = 0;

  constructor(
    private readonly context: Context,
    private readonly transports: Transports,
    private readonly events: CourierEvents,
  ) {}

  /** Starts as many deliveries as there is room for, and returns how many. */
  async dispatch(): Promise<number> {
    await this.renewReservations();
    let started = 0;
    for (const channel of Object.keys(this.transports) as Channel[]) {
      for (const delivery of await this.reserve(channel)) {
        const sending = this.deliver(delivery)
          .catch((error: unknown) => this.events.failed(error as Error))
          .finally(() => {
            this.underWay.delete(sending);
            this.events.freed();
          });
        this.underWay.set(sending, delivery);
        started++;
      }
    }
    return started;
  }

  async settled(): Promise<void> {
    await Promise.all(this.underWay.keys());
  }

  /** Extends the reservations: a mail server may take minutes, and no other server must send the delivery meanwhile. */
  private async renewReservations(): Promise<void> {
    const now = this.context.clock();
    if (now - this.renewedAt < RESERVED_FOR / 4) return;
    this.renewedAt = now;
    const ids = [...this.underWay.values()].map(({ id }) => id);
    if (ids.length === 0) return;
    await this.context.db
      .updateTable('outbox')
      .set({ dueAt: now + RESERVED_FOR })
      .where('id', 'in', ids)
      .where('sending', '=', 1)
      .execute();
  }

  /** Reserves due deliveries for this server, passing over any that another server is reserving. */
  private async reserve(channel: Channel): Promise<DeliveryRow[]> {
    const { db, engine, clock } = this.context;
    const busy = [...this.underWay.values()]
      .filter((delivery) => delivery.channel === channel)
      .map(({ id }) => id);
    // Read first, so that an idle poll does not queue for SQLite's one writer.
    if (busy.length >= SENT_AT_ONCE || (await anyDue(db, { channel, now: clock() })).length === 0)
      return [];
    return db.transaction().execute(async (tx) => {
      const due = dueDeliveries(tx, { channel, now: clock() })
        .selectAll()
        .where('id', 'not in', ['', ...busy])
        .orderBy('dueAt')
        .limit(SENT_AT_ONCE - busy.length);
      const deliveries = await unlessTaken(engine, due).execute();
      await tx
        .updateTable('outbox')
        .set((eb) => ({
          attempts: eb('attempts', '+', 1),
          dueAt: clock() + RESERVED_FOR,
          sending: 1,
        }))
        .where('id', 'in', ['', ...deliveries.map(({ id }) => id)])
        .execute();
      return deliveries;
    });
  }

  private async deliver(delivery: DeliveryRow): Promise<void> {
    const { db, sendsMail } = this.context;
    const outcome = await this.attempt(delivery);
    const isSent = outcome.state === 'sent';
    let update = db
      .updateTable('outbox')
      .set({ ...outcome, sending: 0 })
      .where('id', '=', delivery.id);
    // A newer message may have superseded this delivery meanwhile, and a failure must not overwrite that state.
    if (!isSent) update = update.where('state', '=', 'queued');
    await update.execute();
    // Mail that is only written to a file reaches nobody, and a text that is being followed may yet fail.
    if (
      isSent &&
      !outcome.receiptId &&
      delivery.newsId &&
      (sendsMail || delivery.channel !== 'mail')
    ) {
      await markHeard(db, delivery.newsId);
    }
  }

  private async attempt(delivery: DeliveryRow): Promise<Updateable<DeliveryRow>> {
    const { clock } = this.context;
    const { attempts, channel } = delivery;
    const scope = await scopeOf(this.context, null);
    const { now } = scope;
    // A failed delivery loses its body, which may hold a code or a link; a retry composes the message anew. One
    // with a `patientId` has no stored message and no secret, so it keeps its body for a retry.
    const failed = { ...(!delivery.patientId && NO_CONTENT), state: 'failed' } as const;
    const allowedAt = channel === 'sms' ? daytimeFrom(scope, now) : now;
    if (allowedAt >= delivery.expiresAt) {
      const lastError =
        delivery.lastError ??
        (allowedAt > now
          ? 'It is night, and by morning it is out of date.'
          : 'It was out of date before it could be sent.');
      return { ...failed, attempts, lastError };
    }
    if (allowedAt > now) return { attempts, dueAt: allowedAt };
    if (!(await isStillTheirs(scope, delivery))) {
      return {
        ...failed,
        attempts,
        lastError: 'The patient’s details changed before it went.',
      };
    }

    try {
      const receiptId = await this.transports[channel]?.send(delivery);
      const follow = receiptId && { receiptId, checkAt: clock() + CHECK_DELAYS[0] };
      return { ...NO_CONTENT, ...follow, state: 'sent', lastError: null };
    } catch (error) {
      // The error's text may quote the address, so the log gets the code alone.
      const { code = 'refused' } = error as NodeJS.ErrnoException;
      this.events.warn(`Message ${delivery.id} could not be sent (${code}).`);
      const lastError = errorText(error as Error);
      await noteRefusal(this.context, delivery.recipient, error as Error);
      if (error instanceof Undeliverable) return { ...failed, lastError };
      const delays = channel === 'webhook' ? FOR_WEBHOOKS : FOR_PEOPLE;
      return {
        lastError,
        dueAt: clock() + (delays[Math.min(attempts, delays.length - 1)] ?? HOUR),
      };
    }
  }
}

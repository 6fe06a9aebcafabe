/** The work that the server does by itself. */
import type { FastifyBaseLogger } from 'fastify';
import { HOUR, MINUTE } from '../../../contract/wall-clock.js';
import { forgetOldCodeMails } from '../../access/sign-in/code-throttle.js';
import { forgetOldCodes } from '../../access/sign-in/codes.js';
import { forgetOldTries } from '../../access/sign-in/limits.js';
import { forgetOldAccess } from '../../exchange/access-log/store.js';
import { sampleWaits } from '../../exchange/reports/waits.js';
import { forgetOldAnswers } from '../../journal/stored-answers.js';
import { Courier } from '../../messaging/deliveries/courier.js';
import { followTexts } from '../../messaging/deliveries/receipts.js';
import { forgetOldLinks } from '../../messaging/messages/links.js';
import { releaseNotices } from '../../messaging/messages/notices.js';
import { sendReminders } from '../../messaging/messages/reminders.js';
import { forgetOldMessages } from '../../messaging/messages/store.js';
import { logFailure } from '../../platform/logging/logging.js';
import { forgetOldDeliveries } from '../../platform/outbox/queue.js';
import type { Transports } from '../../platform/outbox/transport.js';
import { type Context, scopeOf } from '../../platform/scope/context.js';
import type { Mode, Settings } from '../../platform/settings/settings.js';
import { keepSlotsGenerated } from '../../scheduling/slots/keep-generated.js';
import { expireRequests } from '../../workflows/expiry/expire.js';
import { applyRetention } from '../../workflows/privacy/retention.js';
import { hasStaff } from '../../workflows/setup/token.js';
import { forgetPastFreedTimes } from '../../workflows/waitlist/freed-time.js';
import { offerReleasedSlots } from '../../workflows/waitlist/releases.js';
import { advanceOffers } from '../../workflows/waitlist/timers.js';
import { keepDailyBackups } from '../backups/files.js';
import { keepSampleFresh } from '../demo/sample.js';
import { Worker } from './worker.js';

/** Opens released slots, and sends the offers and notices whose delay is over. Like `watchDeadlines`, it returns true if more may be due. */
export async function releaseMessages(context: Context): Promise<boolean> {
  await offerReleasedSlots(context);
  await advanceOffers(context);
  return (await releaseNotices(context)) > 0;
}

export async function watchDeadlines(context: Context): Promise<boolean> {
  await expireRequests(context);
  return (await sendReminders(context)) > 0;
}

async function keepHouse(context: Context, mode: Mode): Promise<boolean> {
  for (const forget of [
    forgetOldAnswers,
    forgetOldDeliveries,
    forgetOldMessages,
    forgetOldLinks,
    forgetOldTries,
    forgetOldCodes,
    forgetOldCodeMails,
    forgetPastFreedTimes,
  ])
    await forget(context.db, context.clock());
  await forgetOldAccess(await scopeOf(context, null));
  if (mode === 'demo') await keepSampleFresh(context);
  await keepSlotsGenerated(context);
  await sampleWaits(context);
  return applyRetention(context);
}

const GATHER_MILLIS = 50;
/** How long stopping waits for a mail server's answer. */
const LAST_SENDING_MILLIS = 15_000;

export class Background {
  private soon: NodeJS.Timeout | undefined;
  private readonly courier: Courier;
  private readonly workers: Record<
    'post' | 'receipts' | 'messages' | 'deadlines' | 'house' | 'backups',
    Worker
  >;

  constructor(
    context: Context,
    { mode, log, dataDir, backupsKept }: Settings & { mode: Mode; log: FastifyBaseLogger },
    private readonly transports: Transports,
  ) {
    let lastFailure = { message: '', at: 0 };
    const failed = (error: Error): void => {
      // An outage would otherwise be logged several times a second.
      if (error.message === lastFailure.message && Date.now() - lastFailure.at < MINUTE) return;
      lastFailure = { message: error.message, at: Date.now() };
      logFailure(log, error, 'Background work');
    };
    const backUp = async (): Promise<boolean> => {
      // Backups of a database that has been emptied would push out the good ones.
      if (context.engine !== 'sqlite' || backupsKept === 0 || !(await hasStaff(context.db)))
        return false;
      const { time, now } = await scopeOf(context, null);
      await keepDailyBackups(dataDir, time.dateAt(now), backupsKept);
      return false;
    };
    const send = (): void => this.workers.post.wake();
    this.courier = new Courier(context, transports, {
      failed,
      freed: send,
      warn: (text) => log.warn(text),
    });
    this.workers = {
      post: new Worker(async () => (await this.courier.dispatch()) > 0, 1_000, failed),
      receipts: new Worker(() => followTexts(context, transports.sms), 1_000, failed),
      messages: new Worker(() => releaseMessages(context).finally(send), 1_000, failed),
      deadlines: new Worker(() => watchDeadlines(context), 15_000, failed),
      house: new Worker(() => keepHouse(context, mode), HOUR, failed),
      backups: new Worker(backUp, HOUR, failed),
    };
    context.feed.listen((change) => {
      if (change.clinic) this.workers.house.wake();
    });
  }

  start(): void {
    for (const worker of Object.values(this.workers)) worker.start();
  }

  /** Called after a request that may have queued a delivery. A burst of calls wakes the worker once. */
  wake(): void {
    this.soon ??= setTimeout(() => {
      this.soon = undefined;
      this.workers.messages.wake();
    }, GATHER_MILLIS);
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.workers).map((worker) => worker.stop()));
    const close = (): void =>
      Object.values(this.transports).forEach((transport) => transport.close?.());
    const deadline = setTimeout(close, LAST_SENDING_MILLIS);
    await this.courier.settled();
    clearTimeout(deadline);
    close();
  }
}

/** The work that the server does by itself. */
import type { FastifyBaseLogger } from 'fastify';
import { HOUR, MINUTE } from '../contract/wall-clock.js';
import { forgetOldAccess } from './access-log/store.js';
import { forgetOldCodeMails } from './accounts/code-throttle.js';
import { forgetOldCodes } from './accounts/codes.js';
import { forgetOldTries } from './accounts/sign-in-limits.js';
import { expireRequests } from './appointments/expire.js';
import { keepDailyBackups } from './backups/files.js';
import { type Context, scopeOf } from './context.js';
import { keepSampleFresh } from './demo/sample.js';
import type { Mode } from './installation.js';
import { forgetOldAnswers } from './journal/stored-answers.js';
import { forgetOldLinks } from './links/tokens.js';
import { logFailure } from './logging.js';
import { releaseNotices } from './messages/notices.js';
import { sendReminders } from './messages/reminders.js';
import { Courier } from './outbox/courier.js';
import { forgetOldMessages } from './outbox/queue.js';
import { followTexts } from './outbox/receipts.js';
import type { Transports } from './outbox/transport.js';
import { applyRetention } from './privacy/retention.js';
import { sampleWaits } from './reports/waits.js';
import type { Settings } from './settings.js';
import { hasStaff } from './setup/token.js';
import { keepSlotsGenerated } from './slots/keep-generated.js';
import { advanceOffers } from './waitlist/timers.js';
import { Worker } from './worker.js';

/** What the notice delay holds back. Like the next, it returns true if more may be due. */
export async function releaseNews(context: Context): Promise<boolean> {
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
    forgetOldMessages,
    forgetOldLinks,
    forgetOldTries,
    forgetOldCodes,
    forgetOldCodeMails,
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
    'post' | 'receipts' | 'news' | 'deadlines' | 'house' | 'backups',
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
      news: new Worker(() => releaseNews(context).finally(send), 1_000, failed),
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

  /** A request may have queued a message. A burst of them gets one look. */
  wake(): void {
    this.soon ??= setTimeout(() => {
      this.soon = undefined;
      this.workers.news.wake();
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

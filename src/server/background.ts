/** The work that the server does by itself. */
import type { FastifyBaseLogger } from 'fastify';
import { HOUR } from '../contract/wall-clock.js';
import { expireRequests } from './appointments/expire.js';
import type { Context } from './context.js';
import { keepSampleFresh } from './demo/sample.js';
import type { Mode } from './installation.js';
import { forgetOldAnswers } from './journal/stored-answers.js';
import { forgetOldLinks } from './links/tokens.js';
import { releaseNotices } from './messages/notices.js';
import { sendReminders } from './messages/reminders.js';
import { Courier } from './outbox/courier.js';
import { forgetOldMessages } from './outbox/queue.js';
import type { Transports } from './outbox/transport.js';
import { applyRetention } from './privacy/retention.js';
import { sampleWaits } from './reports/waits.js';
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
  for (const forget of [forgetOldAnswers, forgetOldMessages, forgetOldLinks])
    await forget(context.db, context.clock());
  if (mode === 'demo') await keepSampleFresh(context);
  await keepSlotsGenerated(context);
  await sampleWaits(context);
  return applyRetention(context);
}

export class Background {
  private readonly courier: Courier;
  private readonly workers: Record<'post' | 'news' | 'deadlines' | 'house', Worker>;
  private log: FastifyBaseLogger | undefined;

  constructor(
    context: Context,
    mode: Mode,
    private readonly transports: Transports,
  ) {
    const failed = ({ stack }: Error): void => this.log?.error({ stack }, 'Background work failed');
    const send = (): void => this.workers.post.wake();
    this.courier = new Courier(context, transports, {
      failed,
      freed: send,
      warn: (text) => this.log?.warn(text),
    });
    this.workers = {
      post: new Worker(async () => (await this.courier.dispatch()) > 0, 1_000, failed),
      news: new Worker(() => releaseNews(context).finally(send), 1_000, failed),
      deadlines: new Worker(() => watchDeadlines(context), 15_000, failed),
      house: new Worker(() => keepHouse(context, mode), HOUR, failed),
    };
    context.feed.listen((change) => {
      if (change.clinic) this.workers.house.wake();
    });
  }

  start(log: FastifyBaseLogger): void {
    this.log = log;
    for (const worker of Object.values(this.workers)) worker.start();
  }

  /** A request may have queued a message. */
  wake(): void {
    this.workers.news.wake();
  }

  async stop(): Promise<void> {
    await Promise.all(Object.values(this.workers).map((worker) => worker.stop()));
    await this.courier.settled();
    for (const transport of Object.values(this.transports)) transport.close?.();
  }
}

// Drains 10,000 queued messages through the real server to an SMTP server, and watches its memory.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';
import { openContext } from '../src/server/app/wiring/open-context.js';
import { serve } from '../src/server/app/wiring/serve.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import { queueMail } from '../src/server/platform/outbox/queue.js';
import { scopeOf } from '../src/server/platform/scope/context.js';
import { readSettings } from '../src/server/platform/settings/settings.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { onEachEngine } from './engines.js';

const MESSAGES = 10_000;
const SAMPLE_EVERY = 1_000;
/** Keeping just the text of each message would add about 30 MB. */
const MOST_GROWTH_MB = 5;

/** What the process keeps, and not what is waiting to be collected. */
function liveMegabytes(): number {
  if (!globalThis.gc) throw new Error('Run this with --expose-gc.');
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return Number(((heapUsed + external) / 1e6).toFixed(1));
}

async function fill(settings: ReturnType<typeof readSettings>): Promise<void> {
  const context = await openContext(settings, 'clinic');
  await context.db.transaction().execute(async (db) => {
    const scope = await scopeOf({ ...context, db }, null);
    for (let index = 0; index < MESSAGES; index++) {
      const mail = {
        subject: `Message ${index}`,
        paragraphs: [`This is message ${index}. `.repeat(60)],
      };
      await queueMail(scope, `patient${index}@patient.example`, mail);
    }
  });
  await context.db.destroy();
}

async function measure(engine: Engine): Promise<boolean> {
  const timesReceived = new Uint8Array(MESSAGES);
  const memory: number[] = [];
  let received = 0;
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData(stream, { envelope }, done) {
      timesReceived[Number(/\d+/.exec(envelope.rcptTo[0].address)?.[0])]++;
      if (++received % SAMPLE_EVERY === 0) memory.push(liveMegabytes());
      stream.on('end', done).resume();
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const storage = await emptyStorage(engine);
  const SMTP_URL = `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
  const settings = readSettings({ ...storage.env, SMTP_URL, PORT: '0' }, '');
  await fill(settings);

  const server = await serve(settings, 'clinic');
  const began = performance.now();
  const deadline = began + 600_000;
  while (received < MESSAGES && performance.now() < deadline) await setTimeout(100);
  const seconds = (performance.now() - began) / 1000;
  await server.stop();
  smtp.close();
  await storage.remove();

  const isOnceEach = timesReceived.every((count) => count === 1);
  console.log(
    `\n${engine}: ${received} messages in ${seconds.toFixed(1)} s, once each: ${isOnceEach}`,
  );
  console.log(`Live MB after each ${SAMPLE_EVERY}: ${memory.join(' ')}`);
  return isOnceEach && Math.max(...memory) - memory[0] <= MOST_GROWTH_MB;
}

await onEachEngine(
  measure,
  `Each message must arrive once, and memory grow by at most ${MOST_GROWTH_MB} MB.`,
);

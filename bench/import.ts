// Imports patients over HTTP into a server process of its own, while another client keeps reading.
import { setTimeout } from 'node:timers/promises';
import type { Engine } from '../src/server/platform/database/connect.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { Remote } from '../src/server/testing/remote.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { onEachEngine } from './engines.js';
import { detailsOf } from './people.js';
import { summarise } from './server.js';

const [MOST_SECONDS, MOST_MEGABYTES, MOST_RATIO] = [15, 400, 12];

async function importOf(engine: Engine, count: number) {
  const rows = Array.from({ length: count }, (_, index) => Object.values(detailsOf(index)).join());
  const file = Buffer.from(['Name,Email,Phone,Born', ...rows].join('\n'));
  const storage = await emptyStorage(engine);
  const server = await new ServerProcess('demo', storage.env).start();
  try {
    const manager = await new Remote(server.url).signIn('manager');
    const began = performance.now();
    let seconds = 0;
    const imported = manager
      .call('POST', 'imports/patients', file)
      .finally(() => (seconds = (performance.now() - began) / 1000));
    const reads: number[] = [];
    while (!seconds) {
      const asked = performance.now();
      await manager.call('GET', 'resources');
      reads.push(performance.now() - asked);
      await setTimeout(100);
    }
    if ((await imported).created !== count) throw new Error('Some patients were not imported.');
    return {
      seconds: Number(seconds.toFixed(1)),
      megabytes: server.peakMegabytes(),
      'median read ms': summarise(reads).median,
      'slowest read ms': Math.round(Math.max(...reads)),
    };
  } finally {
    await server.stop();
    await storage.remove();
  }
}

await onEachEngine(async (engine) => {
  const [small, large] = [await importOf(engine, 10_000), await importOf(engine, 100_000)];
  console.log(`\n${engine}:`);
  console.table({ '10,000': small, '100,000': large });
  return (
    large.seconds < MOST_SECONDS &&
    large.megabytes < MOST_MEGABYTES &&
    large.seconds <= MOST_RATIO * small.seconds
  );
}, `100,000 must take under ${MOST_SECONDS} s and ${MOST_MEGABYTES} MB, and at most ${MOST_RATIO} times as long as 10,000.`);

// People work while servers are killed, PostgreSQL is restarted and the mail server stalls.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { SMTPServer } from 'smtp-server';
import { withPostgresIfFound } from '../scripts/lib/postgres.mjs';
import { roll } from '../src/server/app/demo/visits.js';
import { connect, type Database } from '../src/server/platform/database/connect.js';
import { readSettings } from '../src/server/platform/settings/settings.js';
import { plantOverlap } from '../src/server/testing/plant.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { Ledger } from './ledger.js';
import { gather } from './people.js';

const KILLS = Number(
  parseArgs({ options: { kills: { type: 'string', default: '4' } } }).values.kills,
);

interface Cluster {
  url: string;
  /** Stops it as a crash would, and starts it again after `meanwhile`. */
  restart(meanwhile: () => Promise<unknown>): Promise<void>;
}

async function startMailServer() {
  const mail = { isStalled: false, received: 0, url: '', close: () => smtp.close() };
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData: (stream, _session, done) =>
      stream.resume().on('end', () => mail.isStalled || (mail.received++, done())),
  }).on('error', () => undefined);
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  mail.url = `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
  return mail;
}

/** A checker that cannot fail would prove nothing. */
async function missedPlants(
  database: Database,
  ledger: Ledger,
  resourceId: string,
  afterSeq: number,
) {
  const { db } = database;
  await plantOverlap(database, resourceId);
  const [lost, doubled] = ledger.entryIds;
  await db.updateTable('journal').set({ id: 'another' }).where('id', '=', lost).execute();
  ledger.entryIds.delete(doubled);
  const found = (await ledger.faultsIn(database, afterSeq)).join('\n');
  return ['calendar overlap', `is lost: ${lost}`, `twice, or was refused: ${doubled}`]
    .filter((fault) => !found.includes(fault))
    .map((fault) => `The checker missed a planted fault (${fault}).`);
}

async function trial(cluster?: Cluster) {
  const mail = await startMailServer();
  const env = { SMTP_URL: mail.url, DATABASE_URL: cluster?.url ?? '', RATE_LIMIT: '0' };
  const servers = Array.from({ length: cluster ? 2 : 1 }, () => new ServerProcess('demo', env));
  const database = connect(readSettings({ ...env, DATA_DIR: servers[0].dataDir }, ''));
  let isWorking = true;
  try {
    await Promise.all(servers.map((server) => server.start()));
    const ledger = new Ledger(servers.map(({ url }) => url));
    const { steps, resourceId } = await gather(servers[0].url, ledger);
    const { seq } = await database.db
      .selectFrom('journal')
      .select('seq')
      .orderBy('seq', 'desc')
      .limit(1)
      .executeTakeFirstOrThrow();
    const work = Promise.all(
      steps.map(async (step) => {
        while (isWorking) await step();
      }),
    );
    work.catch(() => undefined);

    let restarts = 0;
    for (let kill = 0; kill < KILLS; kill++) {
      mail.isStalled = kill % 4 === 1;
      await setTimeout(400 + 800 * roll(kill, 1));
      if (cluster && kill % 5 === 2) await cluster.restart(() => setTimeout(500, restarts++));
      await setTimeout(200);
      const server = servers[kill % servers.length];
      await server.stop('SIGKILL');
      await server.start();
    }
    mail.isStalled = isWorking = false;
    await work;
    for (let waited = 0; mail.received === 0 && waited < 180; waited++) await setTimeout(1_000);

    const faults = await ledger.faultsIn(database, seq);
    if (ledger.counts.written < KILLS || mail.received === 0)
      faults.push('Too little happened to prove anything.');
    console.log(`\n${database.engine}: ${servers[0].run('check').trim()}`);
    console.table([
      { kills: KILLS, restarts, ...ledger.counts, mails: mail.received, faults: faults.length },
    ]);
    await Promise.all(servers.map((server) => server.stop('SIGKILL')));
    return [...faults, ...(await missedPlants(database, ledger, resourceId, seq))];
  } finally {
    isWorking = false;
    await Promise.all([database.db.destroy(), ...servers.map((server) => server.stop('SIGKILL'))]);
    await Promise.all(servers.map((server) => server.remove()));
    mail.close();
  }
}

const faults = await trial();
await withPostgresIfFound(async (env, restart) => {
  if (restart) faults.push(...(await trial({ url: env['TEST_POSTGRES_URL'], restart })));
});
console.log(faults.slice(0, 20).join('\n') || 'No fault was found, and each planted one was.');
process.exitCode = faults.length > 0 ? 1 : 0;

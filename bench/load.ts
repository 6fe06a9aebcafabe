// Drives the real server over HTTP with 16 connections, and beside each case the floor.
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { addDays } from '../src/contract/wall-clock.js';
import { roll } from '../src/server/app/demo/visits.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { Remote } from '../src/server/testing/remote.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { buildClinic, LARGE, type Size, USUAL } from './clinics.js';
import { onEachEngine } from './engines.js';
import { summarise } from './server.js';

const CONNECTIONS = 16;
const [ROUNDS, SECONDS, BOOKINGS, ACCOUNTS, STREAMS] = [5, 2, 600, 200, 1_000];

type Clinic = Awaited<ReturnType<typeof buildClinic>>;
type Row = Record<string, number>;

interface Site {
  clinic: Clinic;
  server: ServerProcess;
  floor: ServerProcess;
  startMillis: number;
}

async function successesPerSecond(url: string, next: () => object, amount?: number) {
  const began = performance.now();
  let [successes, ended] = [0, began];
  const onResponse = (status) => status < 300 && (successes++, (ended = performance.now()));
  const requests = [{ setupRequest: (request) => ({ ...request, ...next() }), onResponse }];
  await autocannon({
    url,
    connections: CONNECTIONS,
    ...(amount ? { amount } : { duration: SECONDS }),
    sampleInt: 100,
    requests,
  });
  return (successes * 1000) / (ended - began);
}

/** The servers take turns, so that a busy moment of the machine meets all. The first round warms them up. */
async function medianRates(runs: (() => Promise<number>)[]) {
  const rates = runs.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, run] of runs.entries()) rates[index].push(await run());
  }
  return rates.map((all) => Math.round(summarise(all.slice(1)).median));
}

async function timed(work: () => Promise<unknown>) {
  const began = performance.now();
  await work();
  return Math.round(performance.now() - began);
}

async function casesOf({ doctorIds, firstDay, free }: Clinic, url: string) {
  let throws = 0;
  const below = (limit: number) => Math.floor(roll(++throws) * limit);
  const range = (path: string, days: number) => () => {
    const from = addDays(firstDay, below(USUAL.days - days));
    return {
      path: `/api/${path}?resourceId=${doctorIds[below(doctorIds.length)]}&from=${from}&to=${addDays(from, days)}`,
    };
  };
  const patients = [];
  for (let index = 0; index < ACCOUNTS; index++) {
    const patient = await new Remote(url).signIn('patient', `booker${index}@patient.example`);
    patients.push({
      headers: patient.headers,
      ...(await patient.call('POST', 'patients', { name: `Booker ${index}` })),
    });
  }
  const slots = free
    .map((slot) => ({ ...slot, order: roll(++throws) }))
    .sort((a, b) => a.order - b.order);
  const booking = () => {
    // On one day each doctor has another patient, so that nobody is in two places.
    const { id, doctor, day } = slots.pop();
    const { headers, id: patientId } = patients[(doctor + day * USUAL.doctors) % ACCOUNTS];
    return {
      method: 'POST',
      path: `/api/slots/${id}/request`,
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ patientId }),
    };
  };
  return [
    { name: 'Free slots of a day', targets: { sqlite: 60 }, next: range('availability', 1) },
    {
      name: 'Free counts of a month',
      targets: { sqlite: 60 },
      next: range('availability/days', 30),
    },
    { name: 'A booking', targets: { sqlite: 25, postgres: 30 }, next: booking, amount: BOOKINGS },
  ];
}

async function generation(
  { doctorIds: resourceIds, firstDay }: Clinic,
  manager: Remote,
  floor: Remote,
) {
  const generate = async (who: Remote, firstOffset: number) => {
    const { created } = await who.call('POST', 'slots/generate', {
      resourceIds,
      from: addDays(firstDay, firstOffset),
      to: addDays(firstDay, firstOffset + 200),
    });
    if (created !== 80_000) throw new Error(`It made ${created} slots.`);
  };
  const generated = await timed(() => generate(manager, 100));
  const { nextUndo } = await manager.call('GET', 'history');
  const undone = await timed(() => manager.call('POST', `history/${nextUndo.id}/undo`));
  return {
    'Generate ms': generated,
    'Undo ms': undone,
    'Bare inserts ms': await timed(() => generate(floor, 400)),
  };
}

/** From sending a write until a stream has its hint, at the 99th percentile of ten writes. */
async function fanOut({ doctorIds, firstDay }: Clinic, manager: Remote) {
  const streams = [];
  while (streams.length < STREAMS) {
    const [stream] = await once(get(`${manager.url}api/events`, { agent: false }), 'response');
    if (stream.statusCode !== 200) throw new Error(`A stream got ${stream.statusCode}.`);
    streams.push(stream.resume());
  }
  const times = [];
  for (let day = 0; day < 10; day++) {
    const began = performance.now();
    const heard = streams.map(async (stream) => {
      while (!String(await once(stream, 'data')).includes('calendars'));
      times.push(performance.now() - began);
    });
    const date = addDays(firstDay, day);
    await Promise.all([
      ...heard,
      manager.call('POST', 'slots', {
        resourceId: doctorIds[0],
        start: `${date}T20:00`,
        end: `${date}T21:00`,
      }),
    ]);
  }
  for (const stream of streams) stream.destroy();
  return Math.round(times.sort((a, b) => a - b)[Math.floor(times.length * 0.99)]);
}

/** A clinic of that size, with the server and the floor running on it for as long as `work` takes. */
async function withSite<T>(engine: Engine, size: Size, work: (site: Site) => Promise<T>) {
  const storage = await emptyStorage(engine);
  const clinic = await buildClinic(storage.env, size);
  const server = new ServerProcess('demo', {
    ...storage.env,
    RATE_LIMIT: '1000000000',
    BACKUPS_KEPT: '0',
    LOG_LEVEL: 'info',
  });
  const floor = new ServerProcess(
    'serve',
    { ...storage.env, NODE_OPTIONS: `--import=${import.meta.resolve('tsx')}` },
    fileURLToPath(new URL('floor.ts', import.meta.url)),
  );
  try {
    const startMillis = await timed(() => server.start());
    await floor.start();
    return await work({ clinic, server, floor, startMillis });
  } finally {
    await Promise.all([server.stop(), floor.stop()]);
    await storage.remove();
  }
}

async function compareRates(engine: Engine, sites: Site[]) {
  const cases = await Promise.all(sites.map(({ clinic, server }) => casesOf(clinic, server.url)));
  const rows: Record<string, Row> = {};
  for (const [index, { name, targets, amount }] of cases[0].entries()) {
    const [usual, floor, large, largeFloor] = await medianRates(
      sites.flatMap((site, place) =>
        [site.server, site.floor].map(
          ({ url }) =>
            () =>
              successesPerSecond(url, cases[place][index].next, amount),
        ),
      ),
    );
    // With a fixed number of connections, the mean latency is inverse to the throughput.
    const growth = Number((usual / large).toFixed(2));
    rows[name] = {
      usual,
      floor,
      '%': Math.round((100 * usual) / floor),
      target: targets[engine] ?? 0,
      large,
      largeFloor,
      growth,
    };
  }
  console.table(rows);
  return Object.values(rows).every((row) => row['%'] >= row.target && row.growth <= 1.5);
}

async function measureOthers({ clinic, server, floor, startMillis }: Site) {
  const manager = await new Remote(server.url).signIn('manager');
  const row = {
    'Start ms': startMillis,
    'Memory MB': server.peakMegabytes(),
    'Streams ms': await fanOut(clinic, manager),
    ...(await generation(clinic, manager, new Remote(floor.url))),
  };
  console.table([row]);
  return (
    Math.max(row['Generate ms'], row['Undo ms']) <= 3 * row['Bare inserts ms'] &&
    row['Streams ms'] <= 250 &&
    row['Memory MB'] <= 250 &&
    row['Start ms'] <= 2_000
  );
}

await onEachEngine(
  (engine) =>
    withSite(engine, USUAL, (usual) =>
      withSite(engine, LARGE, async (large) => {
        console.log(`\n${engine}, in successes a second:`);
        const meetsRates = await compareRates(engine, [usual, large]);
        const meetsOthers = await measureOthers(usual);
        return meetsRates && (meetsOthers || engine !== 'sqlite');
      }),
    ),
  'The targets are in docs/performance.md.',
);

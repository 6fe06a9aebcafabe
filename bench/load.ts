// Drives the real server over HTTP with 16 connections, and beside each case the floor.
import { once } from 'node:events';
import { get } from 'node:http';
import { fileURLToPath } from 'node:url';
import autocannon from 'autocannon';
import { addDays } from '../src/contract/wall-clock.js';
import type { Engine } from '../src/server/database/connect.js';
import { roll } from '../src/server/demo/visits.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { Remote } from '../src/server/testing/remote.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { buildClinic, LARGE, type Size, USUAL } from './clinics.js';
import { onEachEngine } from './engines.js';
import { summarise } from './server.js';

const CONNECTIONS = 16;
const [ROUNDS, SECONDS, BOOKINGS, ACCOUNTS, STREAMS] = [3, 2, 800, 200, 1_000];

type Clinic = Awaited<ReturnType<typeof buildClinic>>;
type Row = Record<string, number>;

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

/** The servers take turns, so that a busy moment of the machine meets both. The first round warms them up. */
async function medianRates(urls: string[], next: () => object, amount?: number) {
  const rates = urls.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, url] of urls.entries())
      rates[index].push(await successesPerSecond(url, next, amount));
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
    ['Free slots of a day', range('availability', 1)],
    ['Free counts of a month', range('availability/days', 30)],
    ['A booking', booking, BOOKINGS],
  ] as const;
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

async function measure(engine: Engine, size: Size) {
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
    const others: Row = { 'Start ms': await timed(() => server.start()) };
    await floor.start();
    const rates: Record<string, Row> = {};
    for (const [name, next, amount] of await casesOf(clinic, server.url)) {
      const [daybook, bare] = await medianRates([server.url, floor.url], next, amount);
      rates[name] = { daybook, floor: bare, '%': Math.round((100 * daybook) / bare) };
    }
    others['Memory MB'] = server.peakMegabytes();
    if (size === USUAL) {
      const manager = await new Remote(server.url).signIn('manager');
      others['Streams ms'] = await fanOut(clinic, manager);
      Object.assign(others, await generation(clinic, manager, new Remote(floor.url)));
    }
    console.log(`\n${engine}, ${size.doctors} doctors, in successes a second:`);
    console.table(rates);
    console.table([others]);
    return { rates: Object.values(rates), others };
  } finally {
    await Promise.all([server.stop(), floor.stop()]);
    await storage.remove();
  }
}

await onEachEngine(async (engine) => {
  const { rates, others } = await measure(engine, USUAL);
  const large = await measure(engine, LARGE);
  // With a fixed number of connections, the mean latency is inverse to the throughput.
  const growth = rates.map(({ daybook }, index) =>
    Number((daybook / large.rates[index].daybook).toFixed(2)),
  );
  console.log(`Latency on the large clinic, against the usual: ${growth.join(', ')}`);
  const meets = [
    ...rates.map((rate, index) => rate['%'] >= [60, 60, 25][index]),
    ...growth.map((factor) => factor <= 1.5),
    Math.max(others['Generate ms'], others['Undo ms']) <= 3 * others['Bare inserts ms'],
    others['Streams ms'] <= 250 && others['Memory MB'] <= 250 && others['Start ms'] <= 2_000,
  ];
  return engine !== 'sqlite' || meets.every(Boolean);
}, 'The targets are in docs/performance.md.');

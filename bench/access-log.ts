// Times a manager's reads over HTTP with the access log on and off, in turns on one server.
import autocannon from 'autocannon';
import { sql } from 'kysely';
import { newPatientRow } from '../src/server/directory/patients/edit.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import { insertMany } from '../src/server/platform/database/insert-many.js';
import { Remote } from '../src/server/testing/remote.js';
import { onEachEngine } from './engines.js';
import { detailsOf } from './people.js';
import { summarise, withServer } from './server.js';

const [ROUNDS, READS, CONNECTIONS] = [81, 500, 16];
const TARGET_PERCENT = 10;

function measure(engine: Engine): Promise<boolean> {
  return withServer(engine, async ({ context }) => {
    const { db, accessLog, publicUrl } = context;
    const patients = Array.from({ length: (ROUNDS + 1) * READS }, (_, index) =>
      newPatientRow(detailsOf(index), null),
    );
    await insertMany(context, 'patients', patients);
    if (engine === 'postgres') await sql`vacuum analyze`.execute(db);
    const { headers } = await new Remote(publicUrl.href).signIn('manager');
    const note = accessLog.note.bind(accessLog);

    /** Microseconds for each read, with the writing of what it noted. */
    const timeReads = async (isLogged: boolean, next: () => string) => {
      accessLog.note = isLogged ? note : () => undefined;
      const began = performance.now();
      let [successes, ended] = [0, began];
      const onResponse = (status) => status === 200 && (successes++, (ended = performance.now()));
      const requests = [{ setupRequest: (request) => ({ ...request, path: next() }), onResponse }];
      await autocannon({
        url: publicUrl.href,
        headers,
        connections: CONNECTIONS,
        amount: READS,
        sampleInt: 10,
        requests,
      });
      if (successes !== READS) throw new Error(`Only ${successes} reads succeeded.`);
      const flushBegan = performance.now();
      await accessLog.flush();
      return ((ended - began + performance.now() - flushBegan) * 1000) / READS;
    };

    const cases: Record<string, (index: number) => string> = {
      'Another record each time': (index) =>
        `/api/patients/${patients[index % patients.length].id}`,
      'One record again and again': () => `/api/patients/${patients[0].id}`,
    };
    const rows = {};
    for (const [name, pathOf] of Object.entries(cases)) {
      const [off, on, percents] = [[], [], []];
      for (let round = 0; round <= ROUNDS; round++) {
        for (const isLogged of round % 2 ? [true, false] : [false, true]) {
          let index = round * READS;
          (isLogged ? on : off).push(await timeReads(isLogged, () => pathOf(index++)));
        }
        percents.push((100 * on[round]) / off[round] - 100);
      }
      // The first round warms the server up.
      const [without, logged, percent] = [off, on, percents].map(
        (all) => summarise(all.slice(1)).median,
      );
      rows[name] = { 'Off, µs': without, 'On, µs': logged, percent };
    }
    console.log(`\n${engine}:`);
    console.table(rows);
    return Object.values<{ percent: number }>(rows).every(
      ({ percent }) => percent <= TARGET_PERCENT,
    );
  });
}

await onEachEngine(measure, `The log may add ${TARGET_PERCENT}% to a read.`);

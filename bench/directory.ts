// Times directory searches over HTTP against the real server, with 100,000 patients.
import { sql } from 'kysely';
import { newPatientRow } from '../src/server/directory/patients/edit.js';
import { batchesOf } from '../src/server/platform/database/batches.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import { onEachEngine } from './engines.js';
import { detailsOf, wordOf } from './people.js';
import { summarise, withServer } from './server.js';

const PATIENTS = 100_000;
const REQUESTS = 200;
const TARGET_MILLIS = 50;

const recordOf = (index: number) => ({
  ...detailsOf(index),
  number: `P-${100_000 + index}`,
  surname: wordOf(index),
  address: `${(index % 200) + 1} ${wordOf(150_000 + (index % 499))} Street`,
});

const search = (q: string): string => `patients?limit=50&q=${encodeURIComponent(q)}`;
const suggest = (q: string): string => `${search(q)}&suggest=true`;

/** Swaps two letters in the middle. No made-up word has two vowels or two consonants in a row. */
const mistyped = (word: string): string => word.replace(/^(...)(.)(.)/, '$1$3$2');

/** A search that matches few patients is the slow kind, since it has to pass all the others. */
const CASES: Record<string, (index: number) => string> = {
  'First letters of a name': (index) => search(wordOf(index).slice(0, 4)),
  'Full name': (index) => search(detailsOf(index).name),
  Phone: (index) => search(detailsOf(index).phone),
  Email: (index) => search(detailsOf(index).email),
  'Birth date': (index) => search(detailsOf(index).birthDate),
  Number: (index) => search(recordOf(index).number),
  Address: (index) => search(recordOf(index).address),
  'A word of every address': () => search('street'),
  'Mistyped surname': (index) => suggest(mistyped(wordOf(index))),
  'Both names mistyped': (index) =>
    suggest(detailsOf(index).name.split(' ').map(mistyped).join(' ')),
  'No match': (index) => suggest(`xq${wordOf(index).slice(0, 1)}w jx${wordOf(index).slice(2, 3)}y`),
  'One letter of the A–Z': (index) => `patients?limit=50&initial=${'BKLMN'[index % 5]}`,
  'Counts of the A–Z': () => 'patients/initials',
};

function measure(engine: Engine): Promise<boolean> {
  return withServer(engine, async ({ context: { db }, call }) => {
    const rows = Array.from({ length: PATIENTS }, (_, index) =>
      newPatientRow(recordOf(index), null),
    );
    for (const batch of batchesOf(rows)) await db.insertInto('patients').values(batch).execute();
    // Autovacuum would have done this by the time that a clinic had so many.
    if (engine === 'postgres') await sql`vacuum analyze patients`.execute(db);

    const results: Record<string, ReturnType<typeof summarise>> = {};
    for (const [name, pathOf] of Object.entries(CASES)) {
      const times: number[] = [];
      for (let count = 0; count < REQUESTS; count++) {
        const began = performance.now();
        const { items } = await call('GET', pathOf((count * 4_999) % PATIENTS));
        times.push(performance.now() - began);
        if ((items.length === 0) !== (name === 'No match'))
          throw new Error(`${name} gave a wrong answer.`);
      }
      results[name] = summarise(times);
    }
    console.log(`\n${engine}, in milliseconds:`);
    console.table(results);
    return Object.values(results).every(({ p95 }) => p95 <= TARGET_MILLIS);
  });
}

await onEachEngine(measure, `Each case must answer within ${TARGET_MILLIS} ms.`);

// `npm run bench` runs every benchmark. `npm run bench -- outbox` runs one.
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { withPostgresIfFound } from './lib/postgres.mjs';
import { Failure, main, node } from './lib/run.mjs';

const BENCHMARKS = [
  'access-log',
  'diary',
  'directory',
  'import',
  'load',
  'outbox',
  'pages',
  'plans',
  'rooms',
  'waitlist',
];

await main(async () => {
  const chosen = BENCHMARKS.filter((name) => name === (process.argv[2] ?? name));
  if (chosen.length === 0) throw new Failure(`The benchmarks are ${BENCHMARKS.join(', ')}.`);
  await install();
  await build();
  /** @type {string[]} */
  const missed = [];
  /** @param {NodeJS.ProcessEnv} env */
  const runEach = async (env) => {
    for (const name of chosen) {
      console.log(`\n=== ${name} ===`);
      const args = ['--expose-gc', '--import', 'tsx', `bench/${name}.ts`];
      await node(args, { env }).catch(() => missed.push(name));
    }
  };
  await withPostgresIfFound(runEach, { fsync: true });
  if (missed.length > 0) throw new Failure(`Failed, or missed a target: ${missed.join(', ')}.`);
});

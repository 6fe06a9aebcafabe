// `npm run bench` runs every benchmark. `npm run bench -- outbox` runs one.
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { withPostgresIfFound } from './lib/postgres.mjs';
import { Failure, main, node } from './lib/run.mjs';

const BENCHMARKS = ['directory', 'import', 'load', 'outbox', 'pages', 'plans'];

await main(async () => {
  const chosen = BENCHMARKS.filter((name) => name === (process.argv[2] ?? name));
  if (chosen.length === 0) throw new Failure(`The benchmarks are ${BENCHMARKS.join(', ')}.`);
  await install();
  await build();
  await withPostgresIfFound(async (env) => {
    for (const name of chosen)
      await node(['--expose-gc', '--import', 'tsx', `bench/${name}.ts`], { env });
  });
});

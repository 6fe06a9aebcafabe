import { install } from './lib/install.mjs';
import { withPostgresIfFound } from './lib/postgres.mjs';
import { main, node } from './lib/run.mjs';

await main(async () => {
  await install();
  await withPostgresIfFound((env) => node(['--import', 'tsx', 'bench/directory.ts'], { env }));
});

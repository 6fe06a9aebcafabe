// `npm run test:faults` is a short run. `npm run test:faults -- --kills 100` is the long one.
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { main, node } from './lib/run.mjs';

await main(async () => {
  await install();
  await build();
  await node(['--import', 'tsx', 'faults/run.ts', ...process.argv.slice(2)]);
});

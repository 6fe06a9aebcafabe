// Installs and builds what is stale, then runs the `daybook` command with the given arguments.
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { main, node } from './lib/run.mjs';

await main(async () => {
  await install();
  await build();
  await node(['dist/server/main.js', ...process.argv.slice(2)]);
});

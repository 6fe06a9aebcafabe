// The demo with live reload of both sides. Angular's server passes /api on to ours.
import { install } from './lib/install.mjs';
import { main, NG, node } from './lib/run.mjs';

await main(async () => {
  await install();
  const stop = new AbortController();
  const { signal } = stop;
  const env = { ...process.env, PUBLIC_URL: 'http://localhost:4200/' };
  const server = [
    'node_modules/tsx/dist/cli.mjs',
    'watch',
    '--clear-screen=false',
    'src/server/main.ts',
  ];
  await Promise.race([
    node([...server, 'demo', '--port', '4201', ...process.argv.slice(2)], { env, signal }),
    node([NG, 'serve'], { signal }),
  ]).finally(() => stop.abort());
});

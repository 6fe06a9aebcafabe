// `npm test` runs every suite. `npm test -- server --filter=undo` runs one, with its runner's flags.
import { ensureBrowser } from './lib/browser.mjs';
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { withPostgresIfFound } from './lib/postgres.mjs';
import { Failure, main, NG, node } from './lib/run.mjs';

const [chosen, ...flags] = process.argv.slice(2);

const JASMINE = ['node_modules/jasmine/bin/jasmine.js', '--config=jasmine.json', '--parallel=2'];

/** @param {string[]} args */
async function runWithBrowser(args) {
  await node([...args, ...flags], { env: { ...process.env, CHROME_BIN: await ensureBrowser() } });
}

/** @type {Record<string, () => Promise<void>>} */
const SUITES = {
  server: () =>
    withPostgresIfFound((env) => node(['--import', 'tsx', ...JASMINE, ...flags], { env })),
  client: () => runWithBrowser([NG, 'test', '--watch=false']),
  async e2e() {
    await build();
    await runWithBrowser(['node_modules/@playwright/test/cli.js', 'test']);
  },
};

await main(async () => {
  const suites = Object.entries(SUITES).filter(([name]) => name === (chosen ?? name));
  if (suites.length === 0) throw new Failure(`The suites are ${Object.keys(SUITES).join(', ')}.`);
  await install();
  for (const [name, suite] of suites) {
    console.log(`\n=== ${name} ===`);
    await suite();
  }
});

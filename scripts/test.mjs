// `npm test` runs every suite. `npm test -- server --filter=undo` runs one, with its runner's flags.
import { ensureBrowser } from './lib/browser.mjs';
import { build } from './lib/build.mjs';
import { install } from './lib/install.mjs';
import { findPostgres, withThrowawayCluster } from './lib/postgres.mjs';
import { Failure, main, NG, node } from './lib/run.mjs';

const [chosen, ...flags] = process.argv.slice(2);

/** @param {string} postgresUrl empty for SQLite alone */
function runServerSpecs(postgresUrl) {
  const jasmine = ['node_modules/jasmine/bin/jasmine.js', '--config=jasmine.json'];
  const env = { ...process.env, TEST_POSTGRES_URL: postgresUrl };
  return node(['--import', 'tsx', ...jasmine, ...flags], { env });
}

/** @param {string[]} args */
async function runWithBrowser(args) {
  await node([...args, ...flags], { env: { ...process.env, CHROME_BIN: await ensureBrowser() } });
}

/** @type {Record<string, () => Promise<void>>} */
const SUITES = {
  async server() {
    const programs = findPostgres();
    if (programs) return withThrowawayCluster(programs, runServerSpecs);
    if (process.env['REQUIRE_POSTGRES']) throw new Failure('PostgreSQL’s initdb was not found.');
    console.log('Skipping PostgreSQL: its initdb was not found. The specs run on SQLite alone.');
    return runServerSpecs('');
  },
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

// Installs Daybook outside the checkout, and has its `daybook demo` serve the portal.
// `npm run test:package -- tarball` tries one source. The git one installs the last commit.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { Failure, main, npm, ROOT } from './lib/run.mjs';

/** @type {Record<string, (folder: string) => Promise<string>>} */
const SOURCES = {
  async tarball(folder) {
    await npm(['pack', '--loglevel=warn', '--pack-destination', folder]);
    return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
  },
  git: () => Promise.resolve(`git+${pathToFileURL(ROOT).href}`),
};

/** @param {string} folder */
async function expectPortal(folder) {
  const env = { PATH: process.env['PATH'], PORT: '0' };
  const demo = spawn(join(folder, 'node_modules/.bin/daybook'), ['demo'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(demo, 'exit');
  try {
    let url;
    for await (const line of createInterface(demo.stdout))
      if ((url = /running at (\S+)/.exec(line)?.[1])) break;
    assert(url, 'The demo did not start.');
    const page = await (await fetch(new URL('book', url))).text();
    const script = await fetch(new URL(/src="(main[^"]+)"/.exec(page)?.[1] ?? 'missing.js', url));
    assert.match(script.headers.get('content-type') ?? '', /javascript/);
    assert.match(await (await fetch(new URL('api/resources', url))).text(), /Dr Hazel Example/);
  } finally {
    demo.kill();
    await ended;
  }
}

await main(async () => {
  const chosen = Object.entries(SOURCES).filter(([name]) => name === (process.argv[2] ?? name));
  if (chosen.length === 0) throw new Failure(`The sources are ${Object.keys(SOURCES).join(', ')}.`);
  for (const [name, source] of chosen) {
    const folder = mkdtempSync(join(tmpdir(), 'daybook-package-'));
    try {
      writeFileSync(join(folder, 'package.json'), '{}');
      await npm(['install', '--no-audit', '--no-fund', await source(folder)], { cwd: folder });
      await expectPortal(folder);
      console.log(`Installed from the ${name} source, daybook demo serves the portal.`);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
});

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { checkPhoneBudget } from './phone-budget.mjs';
import { NG, node, ROOT } from './run.mjs';
import { whenStale } from './stamps.mjs';
import { checkTranslations } from './translations.mjs';

const SHARED_INPUTS = ['package-lock.json', 'tsconfig.json', 'src/contract'];
const SERVER_INPUTS = [...SHARED_INPUTS, 'tsconfig.server.json', 'src/server'];
const CLIENT_INPUTS = [
  ...SHARED_INPUTS,
  ...['angular.json', 'tsconfig.app.json', 'scripts/lib', 'public'],
  ...['src/app', 'src/styles', 'src/index.html', 'src/main.ts'],
];

export async function build() {
  await whenStale('dist/server/.built', SERVER_INPUTS, buildServer);
  await whenStale('dist/client/.built', CLIENT_INPUTS, buildClient);
}

async function buildServer() {
  console.log('Building the server.');
  for (const folder of ['dist/server', 'dist/contract']) {
    rmSync(join(ROOT, folder), { recursive: true, force: true });
  }
  await node(['node_modules/typescript/bin/tsc', '--project', 'tsconfig.server.json']);
}

async function buildClient() {
  console.log('Building the client.');
  // Without this, the first page comes in some thirty files, which a slow phone fetches in turns.
  await node([NG, 'build', '--stats-json'], {
    env: { ...process.env, NG_BUILD_OPTIMIZE_CHUNKS: '1' },
  });

  const browser = join(ROOT, 'dist/client/browser');
  for (const name of readdirSync(browser).filter((file) => /\.(js|css)$/.test(file))) {
    const path = join(browser, name);
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path), { level: 9 }));
    writeFileSync(`${path}.br`, brotliCompressSync(readFileSync(path)));
  }
  // Over HTTP/1.1 the largest file must ask first, or it waits behind the preloads.
  const page = readFileSync(join(browser, 'index.html'), 'utf8');
  const preload = `<link rel="modulepreload" href="${/main-[\w-]+\.js/.exec(page)?.[0]}">`;
  writeFileSync(join(browser, 'index.html'), page.replace('<link', `${preload}<link`));
  const stats = join(ROOT, 'dist/client/stats.json');
  const { outputs } = JSON.parse(readFileSync(stats, 'utf8'));
  // The server names these in the booking page, so that they load beside the main script and not after it.
  writeFileSync(
    join(browser, 'booking-files.json'),
    JSON.stringify(checkPhoneBudget(outputs, browser)),
  );
  await checkTranslations(outputs, browser);
  rmSync(stats);
}

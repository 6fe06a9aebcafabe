import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Failure, IS_ROOT, node, onPath, run } from './run.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map(
    (variable) => `${process.env[variable]}\\Google\\Chrome\\Application\\chrome.exe`,
  ),
];

/** @param {string} path */
function works(path) {
  if (!existsSync(path)) return false;
  // On Windows, asking for the version opens a window.
  if (process.platform === 'win32') return true;
  try {
    // Ubuntu ships a `chromium-browser` that only says to install the real one.
    execFileSync(path, ['--version'], { stdio: 'ignore', timeout: 30_000 });
    return true;
  } catch {
    return false;
  }
}

async function findBrowser() {
  const { chromium } = await import('@playwright/test');
  const chosen = process.env['CHROME_BIN'];
  const candidates = [
    ...(chosen ? [chosen, ...onPath(chosen)] : []),
    ...NAMES.flatMap(onPath),
    ...USUAL_PLACES,
    chromium.executablePath(),
  ];
  return candidates.find(works);
}

/** The path of Chrome or Chromium, which is installed first if the machine has none. */
export async function ensureBrowser() {
  const found = await findBrowser();
  if (found) return found;

  if (IS_ROOT && onPath('apt-get').length > 0) {
    console.log('No Chrome or Chromium was found. Installing Debian’s chromium package.');
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await run('apt-get', ['update', '-qq'], { env });
    await run('apt-get', ['install', '-y', '-qq', 'chromium'], { env });
  } else {
    console.log('No Chrome or Chromium was found. Installing Playwright’s Chromium.');
    await node(['node_modules/@playwright/test/cli.js', 'install', '--no-shell', 'chromium']);
  }
  const installed = await findBrowser();
  if (!installed) throw new Failure('The browser does not start. Set CHROME_BIN to one that does.');
  return installed;
}

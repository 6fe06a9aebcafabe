// Times pages in Chromium against the real server on SQLite, with a clinic of 50 doctors.
import { chromium } from '@playwright/test';
import { ensureBrowser } from '../scripts/lib/browser.mjs';
import { addDays } from '../src/contract/wall-clock.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { CLINIC_ZONE, ServerProcess } from '../src/server/testing/server-process.js';
import { buildClinic } from './clinics.js';
import { paintedAt } from './paint.js';
import { summarise } from './server.js';

const RUNS = 5;
/** Lighthouse's slow 4G. */
const SLOW_4G = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_638_400 / 8,
  uploadThroughput: 750_000 / 8,
};

const storage = await emptyStorage('sqlite');
const { firstDay } = await buildClinic(storage.env, { doctors: 50, patients: 5_000, days: 70 });
const server = await new ServerProcess('demo', storage.env).start();
const browser = await chromium.launch({ executablePath: await ensureBrowser() });

async function newPage(width: number, role?: string) {
  const context = await browser.newContext({
    baseURL: server.url,
    timezoneId: CLINIC_ZONE,
    viewport: { width, height: 860 },
  });
  if (role) await context.request.post('api/demo/sign-in', { data: { role } });
  return context.newPage();
}

async function phone() {
  const page = await newPage(390);
  const tools = await page.context().newCDPSession(page);
  await tools.send('Network.emulateNetworkConditions', SLOW_4G);
  await tools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto('book', { waitUntil: 'commit' });
  const millis = await paintedAt(page, 'db-time-list button');
  await page.waitForTimeout(1_000);
  const shift: number = await page.evaluate(`{
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  }`);
  await page.context().close();
  return { millis, shift };
}

/** Until the next week is painted: from its last answer, and from the click on "Later". */
async function week(role: string, path: string) {
  const page = await newPage(1440, role);
  await page.goto(`${path}date=${addDays(firstDay, 7)}`);
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    await page.waitForSelector('.box');
    await page.waitForTimeout(1_000);
    const began: number = await page.evaluate(`{
      performance.clearResourceTimings();
      for (const box of document.querySelectorAll('.box')) box.dataset.old = '';
      document.querySelector('[aria-label=Later]').click();
      performance.now();
    }`);
    const painted = await paintedAt(page, '.box:not([data-old])');
    const loaded: number = await page.evaluate(
      `Math.max(...performance.getEntriesByType('resource').map(({ responseEnd }) => responseEnd))`,
    );
    times.push([painted - loaded, painted - began]);
  }
  await page.context().close();
  return [0, 1].map((index) => Math.round(summarise(times.map((pair) => pair[index])).median));
}

try {
  const loads = [];
  for (let run = 0; run < RUNS; run++) loads.push(await phone());
  const [timeline, calendar] = [await week('manager', 'manager?'), await week('doctor', 'doctor?')];
  const results = [
    [
      'Times on a slow phone, ms',
      Math.round(summarise(loads.map(({ millis }) => millis)).median),
      2_500,
    ],
    ['Layout shift there', Number(Math.max(...loads.map(({ shift }) => shift)).toFixed(3)), 0.1],
    ['A manager’s week drawn, ms', timeline[0], 500],
    ['The same with its requests, ms', timeline[1], Infinity],
    ['A doctor’s week drawn, ms', calendar[0], 200],
    ['That with its requests, ms', calendar[1], Infinity],
  ] as const;
  console.table(
    Object.fromEntries(results.map(([name, measured, target]) => [name, { measured, target }])),
  );
  if (results.some(([, measured, target]) => measured > target)) process.exitCode = 1;
} finally {
  await browser.close();
  await server.stop();
  await storage.remove();
}

// Times reception's diary in Chromium against the real server on SQLite: 20 columns and 1,000 visits.
import { chromium, type Page } from '@playwright/test';
import { ensureBrowser } from '../scripts/lib/browser.mjs';
import { addMinutes } from '../src/contract/wall-clock.js';
import { emptyStorage } from '../src/server/testing/databases.js';
import { buildFullDay } from '../src/server/testing/full-day.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { paintedAt } from './paint.js';
import { summarise } from './server.js';

const RUNS = 7;

const storage = await emptyStorage('sqlite');
const { today, timeZone, visits } = await buildFullDay(storage.env, {
  ...{ gps: 20, nurses: 0 },
  shifts: [
    [7, 14],
    [14, 18],
  ],
});
const server = await new ServerProcess('demo', storage.env).start();
const browser = await chromium.launch({ executablePath: await ensureBrowser() });

async function signIn(role: string) {
  const context = await browser.newContext({
    baseURL: server.url,
    timezoneId: timeZone,
    viewport: { width: 1440, height: 860 },
    extraHTTPHeaders: { origin: new URL(server.url).origin },
  });
  await context.request.post('api/demo/sign-in', { data: { role } });
  return context;
}

/** Until something is painted: from the last of the diary's own answers, and from the start. */
async function time(page: Page, selector: string, act: () => Promise<unknown>) {
  await page.waitForTimeout(1_000);
  const began: number = await page.evaluate(
    'performance.clearResourceTimings(), performance.now()',
  );
  const [painted] = await Promise.all([paintedAt(page, selector), act()]);
  const loaded: number = await page.evaluate(`Math.max(...performance.getEntriesByType('resource')
    .filter(({ name, responseEnd }) => /api.(slots|blocks|appointments.*no-show)/.test(name) && responseEnd < ${painted})
    .map(({ responseEnd }) => responseEnd))`);
  return [painted - loaded, painted - began];
}

async function medians(run: (index: number) => Promise<number[]>) {
  const times = [];
  for (let index = 0; index < RUNS; index++) times.push(await run(index));
  return [0, 1].map((at) => Math.round(summarise(times.map((pair) => pair[at])).median));
}

try {
  const page = await (await signIn('reception')).newPage();
  const colleague = (await signIn('manager')).request;
  const post = async (path: string, data = {}) => {
    const response = await colleague.post(`api/${path}`, { data });
    if (!response.ok()) throw new Error(await response.text());
    return response.json();
  };
  const click = (selector: string) =>
    page.evaluate(`document.querySelector('${selector}').click()`);
  const boxOf = (label: string) => `.box-open[aria-label^="${label}"]`;
  const { items } = await (await colleague.get(`api/appointments?from=${today}T11:10`)).json();
  const inSight = items.filter(({ resourceName }) =>
    /^Dr (Ash|Birch|Cedar|Damson|Elm|Fir|Gorse)$/.test(resourceName),
  );
  await page.goto('desk');

  const day = await medians(async () => {
    await page.waitForSelector('.box.tone-confirmed', { state: 'attached' });
    await click('[aria-label=Later]');
    await page.waitForSelector('.box.tone-confirmed', { state: 'detached' });
    await page.waitForSelector('.box', { state: 'attached' });
    return time(page, '.box.tone-confirmed', () => click('[aria-label=Earlier]'));
  });
  const columns = await page.locator('.column-heading').count();
  // Boxes far out of sight get their text when they are scrolled to, so this goes over the whole day.
  const grid = page.locator('db-day-columns');
  for (const left of [0, 900])
    for (let top = 0; top < 2_400; top += 400) {
      await grid.evaluate((one, place) => one.scrollTo(place), { left, top });
      await page.waitForTimeout(100);
    }
  const drawn = await page.locator('.box:not(.tone-free)').count();
  await page.reload();
  await page.waitForSelector('.box');
  if (columns !== 20 || drawn !== visits || visits < 1_000)
    throw new Error(`${columns} columns show ${drawn} of ${visits} visits.`);

  const checkIn = await medians((index) => {
    const { id, patientName } = inSight[index];
    const selector = `[data-key="${id}"]${boxOf(`${patientName}, Arrived`)}`;
    return time(page, selector, () => post(`appointments/${id}/arrive`));
  });
  // It overlaps another visit, so the boxes have to be laid out again.
  const squeezeIn = await medians(async (index) => {
    const { id: patientId, name } = await post('patients', { name: `Squeezed ${index} Sample` });
    const { resourceId, start } = inSight[RUNS + index];
    const span = { start: addMinutes(start, 5), end: addMinutes(start, 15) };
    return time(page, boxOf(name), () =>
      post('appointments', { resourceId, patientId, ...span, squeezeIn: true }),
    );
  });

  const results = [
    ['The day drawn', day, 300],
    ['A colleague’s check-in', checkIn, 100],
    ['A colleague’s squeeze-in', squeezeIn, 100],
  ] as const;
  console.log(`${columns} columns and ${drawn} visits, in ms`);
  console.table(
    Object.fromEntries(
      results.map(([name, [measured, withRequests], target]) => [
        name,
        { measured, target, withRequests },
      ]),
    ),
  );
  if (results.some(([, [measured], target]) => measured > target)) process.exitCode = 1;
} finally {
  await browser.close();
  await server.stop();
  await storage.remove();
}

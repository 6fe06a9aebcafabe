import { expect, PHONE, test } from './support/fixtures.js';
import { button, expectAccessible, freeBox, pointOn, toast } from './support/screens.js';

for (const [screen, options] of [
  ['a phone', PHONE],
  ['a low window', { viewport: { width: 1024, height: 600 } }],
] as const) {
  test(`on ${screen}, a toast covers neither the page nor a dialog`, async ({ clinic, open }) => {
    const doctor = await clinic.addDoctor();
    const [{ resourceId, start, end }] = await clinic.fill(doctor);
    const page = await open(doctor, `doctor?date=${clinic.monday}&view=day`, options);
    await freeBox(page, clinic.monday, '9:00 am').locator('.box-open').press('Delete');
    await expect(toast(page)).toContainText('deleted');
    // A refusal stays for longer than a note does.
    await clinic.manager.send('POST', 'slots', { resourceId, start, end });
    await button(toast(page), 'Undo').click();
    await expect(toast(page)).toContainText('That cannot be undone.');

    const overlap = async (found) =>
      (await pointOn(found, 1)).y - (await pointOn(toast(page), 0)).y;
    await expect.poll(() => overlap(page.getByRole('main'))).toBeLessThan(1);
    await expectAccessible(page);
    await button(page, 'Block time').click();
    await expect.poll(() => overlap(page.locator('db-dialog-frame'))).toBeLessThan(0);
    await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  });
}

test('the word Undo is never cut short', async ({ clinic, open }) => {
  const page = await open({ role: 'manager' }, 'manager');
  await clinic.fill(await clinic.addDoctor());
  const undo = button(page, /^Undo: Generate/);
  await expect(undo).toBeEnabled();
  const shown = [];
  for (let width = 1280; width <= 2000; width += 40) {
    await page.setViewportSize({ width, height: 900 });
    shown.push(
      ...(await undo
        .locator('span:visible')
        .evaluateAll((spans) =>
          spans.map(
            ({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth || clientWidth > 100,
          ),
        )),
    );
  }
  expect(new Set(shown)).toEqual(new Set([true]));
});

test('a page shows that its code is loading, and offers a retry if that fails', async ({
  browser,
  server,
}) => {
  // The browser logs a script that fails to load, which the usual fixture takes for a failure.
  const context = await browser.newContext({ baseURL: server.url });
  await context.request.post('api/demo/sign-in', { data: { role: 'doctor' } });
  const page = await context.newPage();
  let letGo;
  const held = new Promise((resolve) => (letGo = resolve));
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    if (!(await response.text()).includes('db-doctor-page')) return route.fulfill({ response });
    await held;
    return route.abort();
  });

  await page.goto('doctor?view=month', { waitUntil: 'commit' });
  await expect(page.getByRole('banner')).toBeVisible();
  await expect(page.getByRole('progressbar', { name: 'Loading' })).toBeAttached();
  await expect(page.locator('main .spinner')).toBeVisible();
  letGo();
  await expect(page.getByRole('alert')).toContainText('cannot be reached');
  await expect(page.locator('.spinner')).toHaveCount(0);

  await page.unrouteAll({ behavior: 'wait' });
  await button(page, 'Try again').click();
  await expect(button(page, 'Month')).toHaveAttribute('aria-pressed', 'true');
  await context.close();
});

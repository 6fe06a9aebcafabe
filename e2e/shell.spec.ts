import { ServerProcess } from '../src/server/testing/server-process.js';
import { expect, test } from './support/fixtures.js';
import { button, freeBox } from './support/screens.js';

test('the demo signs in with one click, switches role with another, and shows its mail', async ({
  clinic,
  open,
}) => {
  const page = await open(null, '');
  await button(page, 'Sign in as doctor').click();
  await expect(page.locator('.box').first()).toBeAttached();
  await button(page, 'Manager').click();
  await expect(button(page, 'General practice')).toBeVisible();
  await button(page, 'Patient').click();
  await page.getByRole('link', { name: 'My appointments' }).click();
  await expect(page.getByRole('region', { name: 'Past' })).toContainText('Completed');

  const name = `<b>O'Neil & "Sons"</b>`;
  await page.getByRole('link', { name: 'Inbox' }).click();
  await clinic.addDoctor({ name });
  await expect(page.getByRole('article').filter({ hasText: `Hello ${name},` })).toBeVisible();
});

test('a page is cleared as soon as the account changes, and loads nothing for the next one', async ({
  open,
}) => {
  const page = await open({ role: 'patient' }, 'book/appointments');
  const past = page.getByRole('region', { name: 'Past' });
  await expect(past).toContainText('Completed');
  await expect(button(page, 'History')).toBeVisible();

  // The manager's page cannot open until its code arrives.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/chunk-*.js', (route) => released.then(() => route.continue()));
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await button(page, 'Manager').click();
  await expect(button(page, 'Manager')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('main')).toBeEmpty();
  // The patient's page may still refresh before the sign-in, when its event stream opens.
  expect(asked.slice(asked.indexOf('/api/demo/sign-in'))).not.toContain('/api/appointments');

  release();
  await expect(button(page, 'General practice')).toBeVisible();
});

test('a page that everyone may see comes back after signing out', async ({ open }) => {
  const page = await open({ role: 'patient' }, 'book/appointments');
  await page.getByRole('link', { name: 'Book', exact: true }).click();
  const title = page.getByRole('heading', { name: 'Book an appointment' });
  await expect(title).toBeVisible();

  await button(page, 'Visitor').click();
  await expect(page.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible();
  await expect(title).toBeVisible();
});

test('a lost connection is shown, and the page catches up by itself', async ({
  clinic,
  open,
  server,
}) => {
  const doctor = await clinic.addDoctor();
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await expect(page.getByText('No requests await confirmation.')).toBeVisible();
  // The code of these buttons loads last, and must not be cut off.
  await expect(button(page, 'History')).toBeVisible();

  await server.stop();
  await page.route('**/api/events', (route) => route.abort());
  await server.start();
  await expect(page.getByText('Connection lost.')).toBeVisible();
  await clinic.fill(doctor);

  await page.unroute('**/api/events');
  await expect(freeBox(page, clinic.monday, '9:00 am')).toBeVisible();
  await expect(page.getByText('Connection lost.')).toHaveCount(0);
});

test('a page that fails to load says so, and loads on a retry', async ({ open }) => {
  const page = await open({ role: 'doctor' }, 'about:blank');
  await page.route('**/api/slots?*', (route) => route.abort());
  await page.route('**/api/events', (route) => route.abort());
  await page.goto('doctor');
  await expect(page.getByRole('alert')).toContainText('cannot be reached');
  await page.unroute('**/api/slots?*');
  await button(page, 'Try again').click();
  await expect(page.locator('.box').first()).toBeAttached();
});

test('pages come with a strict Content-Security-Policy and a new nonce', async ({
  request,
  server,
}) => {
  const policy = async () =>
    (await request.get(`${server.url}book`)).headers()['content-security-policy'];
  const first = await policy();
  expect(first).toMatch(/default-src 'none';script-src 'self';style-src 'self' 'nonce-/);
  expect(first).not.toContain('unsafe');
  expect(await policy()).not.toBe(first);
});

test('a real clinic leads visitors to booking, and lets invited staff in by password', async ({
  open,
}) => {
  const server = await new ServerProcess('serve').start();
  try {
    const link = server.run('invite', 'boss@clinic.example', '--name', 'Morgan Sample').trim();
    const page = await open(null, '', { baseURL: server.url });
    await expect(page.getByText('Online booking is not open yet')).toBeVisible();
    await expect(page).toHaveURL(/\/book$/);
    await expect(page.getByRole('navigation', { name: 'Demo' })).toHaveCount(0);

    await page.goto(link);
    await page.getByLabel('New password').fill('quiet walnut harbour');
    await button(page, 'Save and sign in').click();
    await expect(page.getByText('Patients cannot book online yet')).toBeVisible();
    await button(page, 'Morgan Sample').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).first().click();
    await expect(page).toHaveURL(/\/book$/);

    await page.goto('manager?zoom=shifts');
    await page.getByLabel('Email address').fill('boss@clinic.example');
    await page.getByLabel('Password').fill('a wrong password');
    await button(page, 'Sign in').click();
    await expect(page.getByRole('alert')).toContainText('do not match');
    await page.getByLabel('Password').fill('quiet walnut harbour');
    await button(page, 'Sign in').click();
    await expect(page).toHaveURL(/\/manager\?zoom=shifts$/);
    await page.close();
  } finally {
    await server.remove();
  }
});

test('signing out in one window clears the patients from another', async ({ open }) => {
  const first = await open({ role: 'doctor' }, 'doctor');
  const second = await first.context().newPage();
  await second.goto('patients');
  await expect(second.getByRole('link', { name: 'Ada Dummy' })).toBeVisible();
  await button(first, 'Visitor').click();
  await expect(second.getByRole('heading', { name: 'Staff sign-in' })).toBeVisible();
});

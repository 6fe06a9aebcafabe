import { gzipSync } from 'node:zlib';
import { PHONE_BUDGET_BYTES } from '../scripts/lib/phone-budget.mjs';
import { SITE, words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { box, button, expectAccessible, toast } from './support/screens.js';

const SCREENS = {
  'a phone': PHONE,
  'a wide screen': {},
  'a wide screen in the dark': { colorScheme: 'dark' },
};

for (const [screen, options] of Object.entries(SCREENS)) {
  test(`on ${screen}, booking survives errors, a reload and a rival, and axe finds nothing`, async ({
    clinic,
    open,
  }) => {
    const doctor = await clinic.addDoctor();
    const slots = await clinic.fill(doctor);
    const day = words.day(clinic.monday);
    const email = clinic.newEmail();
    const page = await open(null, 'book', options);
    const expectStep = async (name) => {
      await expect(page.getByRole('heading', { name, level: 1 })).toBeVisible();
      await expectAccessible(page);
    };

    await page.getByLabel('With', { exact: true }).selectOption({ label: doctor.name });
    await expect(page.getByRole('region', { name: 'Earliest free time' })).toContainText(
      `${day}, 9:00 am`,
    );
    const ten = button(page, new RegExp(`^${day}, 10:00 am`));
    await expect(ten).toBeVisible();
    await expectStep('Book an appointment');
    await ten.click();

    await page.getByLabel('Reason for the visit').fill('Earache');
    await button(page, 'Continue').click();
    await expect(page.getByRole('alert')).toBeFocused();
    await expect(page.getByLabel('Full name')).toHaveAccessibleDescription(
      /Enter the patient’s full name/,
    );
    await expectStep('Your details');
    await page.getByLabel('Full name').fill('王 Sample');
    await page.getByLabel('Email address').fill(email);
    await button(page, 'Continue').click();

    await expectStep('Check your email');
    await page.reload();
    const code = await clinic.codeFor(email);
    await page.getByLabel('Code', { exact: true }).fill(code === '000000' ? '111111' : '000000');
    await button(page, 'Continue').click();
    await expect(page.getByRole('alert')).toContainText('That code is wrong');
    await page.getByLabel('Code', { exact: true }).fill(code);
    await button(page, 'Continue').click();

    await expectStep('Check your request');
    await (await clinic.addPatient('Rival Sample')).request(slots[1]);
    await button(page, 'Request this appointment').click();
    await expect(button(page, `${day}, 9:00 am, ${SITE}`)).toBeVisible();
    await expectStep('That time is no longer free');

    // The next choice is deleted under them.
    await button(page, `${day}, 9:00 am, ${SITE}`).click();
    await clinic.manager.send('DELETE', `slots/${slots[0].id}`);
    await button(page, 'Request this appointment').click();
    await button(page, `${day}, 11:00 am, ${SITE}`).click();
    await button(page, 'Request this appointment').click();
    await expect(toast(page)).toContainText('Request sent.');
    await expectStep('Your request has been sent');

    const mine = (await clinic.appointmentsOf(doctor))[1];
    expect(mine).toMatchObject({
      patientName: '王 Sample',
      reason: 'Earache',
      start: slots[2].start,
    });
    await clinic.manager.send('POST', `appointments/${mine.id}/confirm`);
    await expectStep('Your appointment is confirmed');

    await page.getByRole('link', { name: 'My appointments' }).click();
    await expect(page.getByRole('region', { name: 'Upcoming' })).toContainText(`${day}, 11:00 am`);
    await expectStep('My appointments');
  });
}

test('a returning patient needs no code, and can cancel and undo that', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  await clinic.fill(doctor);
  const page = await open(await clinic.addPatient('Returning Sample'), `book?doctor=${doctor.id}`);
  await button(page, 'Choose the earliest time').click();
  await expect(page.getByLabel('Full name')).toHaveValue('Returning Sample');
  await button(page, 'Continue').click();
  await button(page, 'Request this appointment').click();
  await expect(toast(page)).toContainText('Request sent.');

  await page.getByRole('link', { name: 'My appointments' }).click();
  await expect(page.getByRole('heading', { name: 'Upcoming' })).toBeVisible();
  await button(page, 'Cancel request').click();
  await expect(page.getByRole('article')).toContainText('Cancelled');
  await button(toast(page), 'Undo').click();
  await expect(page.getByRole('article')).toContainText('Awaiting confirmation');
  expect(await clinic.manager.list('patients?q=returning')).toHaveLength(1);
});

test('twenty doctors free at nine share one box, and the picker shows how full each day is', async ({
  clinic,
  open,
}) => {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', {
    name: 'Crowded',
  });
  const shifts = [{ weekdays: [1], start: '09:00', end: '10:00' }];
  for (let count = 0; count < 19; count++)
    await clinic.fill(await clinic.addDoctor({ departmentId, shifts }));
  const last = await clinic.addDoctor({
    departmentId,
    shifts: [...shifts, { weekdays: [2, 3], start: '09:00', end: '11:00' }],
  });
  const patient = await clinic.addPatient('Crowd Sample');
  for (const slot of (await clinic.fill(last, 3)).slice(2)) await patient.request(slot);

  const page = await open(null, 'book');
  await page.getByLabel('Department').selectOption({ label: 'Crowded' });
  const date = (index, state) => button(page, `${words.day(clinic.day(index))}: ${state}`);
  await expect(date(0, 'Free')).toHaveCSS('font-weight', '700');
  await expect(date(1, 'Partly booked')).toHaveCSS('background-image', /linear-gradient/);
  await expect(date(2, 'Full')).toHaveCSS('font-weight', '400');

  await expect(page.locator('.box')).toHaveCount(2);
  await box(page, `${words.day(clinic.monday)}, 9:00 am, free with 20 doctors`).click();
  await expect(page.getByRole('heading', { name: 'Your details' })).toBeVisible();
  await page.getByLabel('Doctor').selectOption({ label: `${last.name}, ${SITE}` });
  await expect(page.locator('.callout').first()).toContainText(last.name);
});

test('a phone loads no DayPilot, stays within its budget, and is sent nobody else’s booking', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const [booked] = await clinic.fill(doctor);
  await (await clinic.addPatient('Secret Sample')).request(booked, 'Secret reason');

  const page = await open(null, 'about:blank', PHONE);
  const code = [];
  const answers = [];
  page.on('requestfinished', (request) => {
    const body = request.response().then((response) => response.body());
    if (['script', 'stylesheet'].includes(request.resourceType())) code.push(body);
    else answers.push(body);
  });
  await page.goto(`book?doctor=${doctor.id}`);
  await expect(button(page, `${words.day(clinic.monday)}, 10:00 am, ${SITE}`)).toBeVisible();

  const files = await Promise.all(code);
  expect(files.length).toBeGreaterThan(2);
  expect(files.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThanOrEqual(
    PHONE_BUDGET_BYTES,
  );
  expect(files.some((file) => file.includes('calendar_default'))).toBe(false);
  // A body that is still being read when the page closes would fail the test.
  page.removeAllListeners('requestfinished');
  await Promise.all(code);
  const sent = (await Promise.all(answers)).join();
  expect(sent).toContain(doctor.id);
  expect(sent).not.toMatch(new RegExp(`Secret|${booked.id}`));
});

test('today comes from the clinic, whatever the browser’s clock says', async ({ clinic, open }) => {
  const page = await open(null, 'about:blank');
  await page.clock.setFixedTime('2001-02-03T12:00:00Z');
  await page.goto('book');
  await button(page, 'Today').click();
  const today = page.locator('db-date-picker [aria-current=date]');
  await expect(today).toBeVisible();
  const key = await today.getAttribute('data-key');
  expect(key >= clinic.day(-14) && key <= clinic.day(-7)).toBe(true);
});

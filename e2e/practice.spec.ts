import type { Page } from '@playwright/test';
import { addDays, dateOf, startOfWeek } from '../src/contract/wall-clock.js';
import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import * as practice from './support/practice.js';
import { button, goToDate } from './support/screens.js';

interface Wish {
  who: string;
  from: string;
  type?: string;
}

/** Opens the front desk's booking form, and returns the next free times that it lists. */
async function search(desk: Page, { who, from, type = 'General appointment' }: Wish) {
  const dialog = desk.getByRole('dialog');
  if (!(await dialog.isVisible())) await button(desk, 'Book').click();
  await dialog.getByRole('combobox', { name: 'With' }).selectOption({ label: who });
  await dialog.getByLabel('Type of visit').selectOption({ label: type });
  await dialog.getByLabel('Day', { exact: true }).fill(from);
  return dialog.locator('.times label');
}

async function typeNewPatient(desk: Page, name: string) {
  await desk.getByRole('dialog').getByRole('combobox', { name: 'Patient' }).fill(name);
  await desk.getByRole('option', { name: `Add “${name}” as a new patient` }).click();
}

function at(date: string, clock: string) {
  return words.shortMoment(`${date}T${clock}:00`);
}

/** Books a new patient into the first free time of the search, which must be this one. */
async function book(desk: Page, name: string, wish: Wish, time: string) {
  await expect((await search(desk, wish)).first()).toContainText(time);
  await typeNewPatient(desk, name);
  await button(desk, `Book ${time}`).click();
  await expect(desk.getByRole('dialog')).toHaveCount(0);
}

async function rowOf(desk: Page, date: string, name: string) {
  await desk.goto(`desk?view=list&date=${date}`);
  return desk.locator('db-day-queue li', { hasText: name });
}

test('a two-site practice sets its rota up through the screens, and books each kind of visit', async ({
  open,
  newInstall: { server, mailbox, setupLink },
}) => {
  // It is the set-up of a whole practice, and some twenty bookings.
  test.slow();
  const options = { baseURL: server.url, timezoneId: 'Europe/London' };
  const page = await open(null, setupLink, options);
  await practice.runWizard(page);
  const { now } = await (await page.request.get('api/clinic')).json();
  const day = (index: number) => addDays(startOfWeek(dateOf(now), 1), 14 + index);

  await test.step('the manager sets it up', async () => {
    await practice.sendMailAtOnce(page);
    await practice.addRiverside(page);
    await practice.addRoomAndTypes(page);
    await practice.setSitesAndRotation(page, day);
    await practice.setDatedHours(page, day);
    await practice.reserveSlots(page);
    await practice.addNurses(page, day);
    await practice.addTeamMeeting(page, day);
  });

  const phone = await open(null, 'book', { ...PHONE, ...options });
  const whom = phone.getByLabel('With', { exact: true });
  const goTo = (date: string) => goToDate(phone, date);
  await test.step('a patient waits for urgent slots, and is sent to the right site', async () => {
    const time = (clock: string) =>
      button(phone, new RegExp(`^${words.day(day(1))}, ${clock}\\sam`));
    await expect(whom.getByRole('option')).toContainText(['Fern Sample, Nurse']);
    await expect(whom).not.toContainText(/Any doctor|Treatment room/);
    await whom.selectOption({ label: 'Dr Damson' });
    await goTo(day(1));
    await expect(phone.locator('db-time-list')).toContainText('More times open at 8:00 am');
    await expect(time('9:30')).toBeVisible();
    await expect(time('(9:[012]0|11:[345]0)')).toHaveCount(0);

    await whom.selectOption({ label: 'Dr Ash' });
    await goTo(day(1));
    await time('9:00').tap();
    await phone.getByLabel('Full name').fill('Rhea River');
    await phone.getByLabel('Email address').fill('rhea@patient.example');
    await button(phone, 'Continue').tap();
    const code = await mailbox.find('rhea@patient.example', /\d{6}/);
    await phone.getByLabel('Code', { exact: true }).fill(code);
    await button(phone, 'Continue').tap();
    await button(phone, 'Request this appointment').tap();
    await expect(phone.getByRole('article')).toContainText('2 River Walk');

    await button(await rowOf(page, day(1), 'Rhea River'), 'Confirm').click();
    const mail = await mailbox.find('rhea@patient.example', /^.*is confirmed.*$/s);
    expect(mail).toContain('2 River Walk');
    expect(mail).not.toContain('1 Main Street');
  });

  await test.step('rotations, dates and the meeting decide what is free', async () => {
    await book(page, 'Fay Friday', { who: 'Dr Birch', from: day(4) }, at(day(4), '09:00'));
    await book(page, 'Otto Off', { who: 'Dr Birch', from: day(11) }, at(day(14), '09:00'));
    await book(page, 'Lou Locum', { who: 'Dr Locum', from: day(-7) }, at(day(1), '09:00'));
    await book(page, 'Lars Last', { who: 'Dr Locum', from: day(10) }, at(day(10), '09:00'));
    await expect(await search(page, { who: 'Dr Locum', from: day(11) })).toHaveCount(0);
    await expect(page.getByText('Nothing is free.')).toBeVisible();
    await book(page, 'Wendy Week', { who: 'Dr Elm', from: day(9) }, at(day(9), '09:00'));
    await book(page, 'Mo Meeting', { who: 'Dr Elm', from: day(16) }, at(day(16), '10:00'));
  });

  await test.step('reception books an urgent slot after a warning', async () => {
    const times = await search(page, { who: 'Dr Damson', from: day(0) });
    await expect(times.first()).toContainText(at(day(0), '09:00'));
    await expect(times.filter({ hasText: 'Urgent' })).toHaveCount(3);
    await times.first().click();
    await typeNewPatient(page, 'Una Urgent');
    await button(page, `Book ${at(day(0), '09:00')}`).click();
    await button(page, 'Book anyway').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(await rowOf(page, day(0), 'Una Urgent')).toContainText('9:00 am');
  });

  await test.step('a patient takes the time that is kept for calls', async () => {
    await phone.goto('book');
    await whom.selectOption({ label: 'Dr Damson' });
    await phone.getByLabel('Type of visit').selectOption('Telephone consultation (10 min)');
    await goTo(day(0));
    await button(phone, new RegExp(`^${words.day(day(0))}, 11:30\\sam`)).tap();
    await button(phone, 'Continue').tap();
    await phone.getByLabel('Number to call').fill('01632 960123');
    await button(phone, 'Request this appointment').tap();
    await expect(phone.getByRole('article')).toContainText('Phone call');
    await expect(await rowOf(page, day(0), 'Rhea River')).toContainText(/11:30\sam.*By phone/);
  });

  await test.step('minor surgery waits for the room, which is at Main Street', async () => {
    const surgery = { type: 'Minor surgery (30 min)', from: day(3) };
    await book(page, 'Molly Mole', { ...surgery, who: 'Dr Elm' }, at(day(3), '09:00'));
    await book(page, 'Cyril Cyst', { ...surgery, who: 'Dr Birch' }, at(day(3), '09:30'));
    await book(page, 'Walt Wart', { ...surgery, who: 'Dr Ash' }, at(day(4), '09:00'));
    await expect(await rowOf(page, day(3), 'Molly Mole')).toContainText('Treatment room');
  });

  await test.step('the flu clinic takes four people every ten minutes', async () => {
    const flu = { who: 'Hazel Sample (Nurse)', from: day(5) };
    for (const name of ['Ann', 'Bob', 'Cy', 'Di'])
      await book(page, `${name} Jab`, flu, at(day(5), '09:00'));
    await book(page, 'Ed Jab', flu, at(day(5), '09:10'));
    await expect(await rowOf(page, day(5), 'Ann Jab')).toContainText('Group: 4 of 4');
  });

  await test.step('each video visit has a link of its own', async () => {
    const video = { who: 'Dr Elm', type: 'Video visit (10 min)', from: day(8) };
    await book(page, 'Vic Video', video, at(day(8), '09:00'));
    await book(page, 'Val Video', video, at(day(8), '09:10'));
    const links = (await rowOf(page, day(8), 'Video')).getByRole('link', { name: /^Join/ });
    await expect(links).toHaveCount(2);
    for (const link of await links.all())
      await expect(link).toHaveAttribute('href', /^https:\/\/meet\.example\/\S{16,}/);
    await expect(links.last()).not.toHaveAttribute(
      'href',
      await links.first().getAttribute('href'),
    );
  });

  await test.step('the new hours fill up, and an emergency is squeezed in', async () => {
    const monday = { who: 'Dr Cedar', from: day(7) };
    for (const [index, name] of ['Gus', 'Hal', 'Ivy'].entries())
      await book(page, `${name} Full`, monday, at(day(7), `09:${index}0`));
    await expect((await search(page, monday)).first()).toContainText(at(day(8), '09:00'));
    const dialog = page.getByRole('dialog');
    await typeNewPatient(page, 'Emma Emergency');
    await button(dialog, 'Full? Squeeze a visit in').click();
    await dialog.getByLabel('Start').fill('09:10');
    await expect(dialog).toContainText('It overlaps Hal Full');
    await button(dialog, 'Squeeze in').click();
    await expect(dialog).toHaveCount(0);
    await expect(await rowOf(page, day(7), 'Emma Emergency')).toContainText('Squeezed in');
  });
});

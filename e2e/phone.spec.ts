import type { Page } from '@playwright/test';
import { addDays, clockOf, dateOf, weekdayOf } from '../src/contract/wall-clock.js';
import { type Clinic, words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';

const RECEPTION = { role: 'reception' };
const WEEKDAYS = [1, 2, 3, 4, 5];
const SURGERIES = [
  { weekdays: WEEKDAYS, start: '08:30', end: '11:30' },
  { weekdays: WEEKDAYS, start: '14:00', end: '17:00' },
];

function addClinician(clinic: Clinic, name: string, details = {}) {
  return clinic.addDoctor({ name, slotMinutes: 10, shifts: SURGERIES, ...details });
}

function addRecord(clinic: Clinic, name: string, details = {}) {
  return clinic.manager.send('POST', 'patients', { name, birthDate: '1980-06-07', ...details });
}

function at(date: string, clock: string) {
  return words.shortMoment(`${date}T${clock}:00`);
}

function rowsIn(page: Page) {
  return page.getByRole('dialog').locator('.times label');
}

async function pickPatient(page: Page, name: string) {
  await expect(page.getByRole('dialog').getByRole('combobox', { name: 'Patient' })).toBeFocused();
  await page.keyboard.insertText(name);
  await expect(page.getByRole('option').filter({ hasText: name }).first()).toBeVisible();
  await page.keyboard.press('Enter');
}

/** The keys work once the button is there. */
async function pressOnceReady(page: Page, key: string) {
  await expect(button(page, 'Find a patient')).toBeVisible();
  await page.keyboard.press(key);
}

test('a known caller is booked for Tuesday afternoon with any GP in at most 12 keys', async ({
  clinic,
  open,
}) => {
  const staff = [];
  for (const name of ['Ash', 'Birch', 'Cedar', 'Damson', 'Elm'])
    staff.push(await addClinician(clinic, `Dr ${name} Keys`, { title: 'GP' }));
  // The nurses are free before any GP is.
  const shifts = [{ weekdays: WEEKDAYS, start: '12:00', end: '17:00' }];
  for (const name of ['Fern', 'Hazel'])
    staff.push(await addClinician(clinic, `${name} Keys`, { title: 'Nurse', shifts }));
  const today = dateOf((await clinic.manager.send('GET', 'clinic')).now);
  const resourceIds = staff.map(({ id }) => id);
  await clinic.manager.send('POST', 'slots/generate', {
    resourceIds,
    from: today,
    to: addDays(today, 15),
  });
  const caller = await addRecord(clinic, 'Tess Tuesday');

  const page = await open(RECEPTION, 'waitlist');
  const presses = await page.evaluateHandle(() => {
    const keys: string[] = [];
    window.addEventListener('keydown', ({ key }) => keys.push(key), true);
    return keys;
  });
  await pressOnceReady(page, 'Alt+n');
  await pickPatient(page, 'Tess Tuesday');
  for (const key of ['Tab', 'g', 'Tab', 't', 'u', 'Tab', 'a', 'Enter'])
    await page.keyboard.press(key);

  await expect(toast(page)).toContainText('Booked: Tess Tuesday');
  // Alt counts as a key of its own.
  expect((await presses.jsonValue()).length).toBeLessThanOrEqual(12);
  const [visit] = await clinic.manager.list(`appointments?patientId=${caller.id}`);
  expect(weekdayOf(dateOf(visit.start))).toBe(2);
  expect(dateOf(visit.start) <= addDays(today, 7)).toBe(true);
  expect(clockOf(visit.start)).toMatch(/^1[2-6]:/);
  const resources = await clinic.manager.list('resources');
  expect(resources.find(({ id }) => id === visit.resourceId).title).toBe('GP');
});

test('the finder has a row for each time, pages on, marks what is kept, and avoids a clash', async ({
  clinic,
  open,
}) => {
  const site = await clinic.manager.send('POST', 'sites', {
    name: 'Finder Wharf',
    address: '3 Wharf',
  });
  const title = 'Locum';
  const urgent = { weekdays: WEEKDAYS, start: '13:50', end: '14:00', label: 'Urgent' };
  const ash = await addClinician(clinic, 'Dr Ash Finder', {
    title,
    shifts: [...SURGERIES, { ...urgent, release: { daysBefore: 0, at: '08:00' } }],
  });
  const birch = await addClinician(clinic, 'Dr Birch Finder', {
    title,
    shifts: SURGERIES.map((shift) => ({ ...shift, siteId: site.id })),
  });
  for (const doctor of [ash, birch]) await clinic.fill(doctor, 2);
  const tuesday = clinic.day(1);
  const patient = await addRecord(clinic, 'Fiona Finder');
  await clinic.book(patient, {
    resourceId: ash.id,
    start: `${tuesday}T14:10`,
    end: `${tuesday}T14:20`,
  });

  const page = await open(RECEPTION, 'patients');
  await pressOnceReady(page, 'Alt+n');
  await pickPatient(page, 'Fiona Finder');
  const dialog = page.getByRole('dialog');
  const rows = rowsIn(page);
  await expect(dialog.getByRole('listitem')).toHaveText([`${at(tuesday, '14:10')}: Dr Ash Finder`]);
  await dialog.getByLabel('With', { exact: true }).selectOption('Locum: anyone');
  await dialog.getByLabel('Part of the day').selectOption('Afternoon');

  // Enter does not take another day unseen.
  await dialog.getByLabel('Day', { exact: true }).fill(clinic.day(-1));
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText(`There is no such time on ${words.day(clinic.day(-1))}.`);
  await expect(dialog.getByRole('radio').first()).toBeFocused();

  await dialog.getByLabel('Day', { exact: true }).fill(tuesday);
  await expect(rows.nth(0)).toContainText(at(tuesday, '13:50'));
  await expect(rows.nth(0)).toContainText(/Urgent\s*Not yet released/);
  await expect(rows.nth(1)).toContainText(/2:00\spm.*or 1 more/);
  await expect(rows.nth(1).getByRole('radio')).toBeChecked();
  await expect(rows.nth(2)).toContainText('2:20 pm');
  await expect(rows).toHaveCount(12);
  await expectAccessible(page);

  await dialog.getByLabel('Site').selectOption(site.name);
  await expect(rows.first()).toHaveText(/2:00\spm\s*Dr Birch Finder, Locum, Finder Wharf$/);
  await dialog.getByLabel('Site').selectOption('Any site');
  await expect(rows.last()).toContainText('3:50 pm');
  await button(dialog, 'Later times').click();
  await expect(rows.first()).toContainText('4:00 pm');
  await button(dialog, 'Earlier times').click();
  await expect(rows.first()).toContainText('1:50 pm');
  await button(dialog, 'Later times').click();
  await rows.filter({ hasText: '4:30 pm' }).click();
  await dialog.getByLabel('Who will see them').selectOption({ index: 1 });
  await button(dialog, `Book ${at(tuesday, '16:30')}`).click();

  await expect(dialog).toHaveCount(0);
  expect(await clinic.appointmentsOf(birch)).toMatchObject([
    { patientId: patient.id, siteId: site.id, start: expect.stringContaining('T16:30') },
  ]);
});

test('the search finds a caller on any page, and moves and cancels their visit', async ({
  clinic,
  open,
}) => {
  const [ash, birch] = [
    await addClinician(clinic, 'Dr Ash Search'),
    await addClinician(clinic, 'Dr Birch Search'),
  ];
  await clinic.fill(birch);
  const patient = await addRecord(clinic, 'Sid Sought', {
    number: 'N-4711',
    alert: 'Hard of hearing',
  });
  const visit = await clinic.book(patient, (await clinic.fill(ash))[0]);
  const stored = () => clinic.manager.send('GET', `appointments/${visit.id}`);

  const page = await open(RECEPTION, 'sheets/day-list');
  const dialog = page.getByRole('dialog');
  await pressOnceReady(page, '/');
  await pickPatient(page, 'Sid Sought');
  for (const text of ['7 Jun 1980', 'N-4711', 'Hard of hearing', 'Dr Ash Search'])
    await expect(dialog).toContainText(text);
  await expectAccessible(page);

  await button(dialog, /^Move/).click();
  await expect(rowsIn(page).first()).toContainText(at(clinic.monday, '08:40'));
  await expect(dialog).toHaveCount(1);
  await expectAccessible(page);
  await dialog.getByLabel('With', { exact: true }).selectOption(birch.name);
  await button(dialog, `Move to ${at(clinic.monday, '08:30')}`).click();
  await expect(toast(page)).toContainText('Moved: Sid Sought');
  expect(await stored()).toMatchObject({ resourceId: birch.id, start: visit.start });
  await button(toast(page), 'Undo').click();
  await expect.poll(async () => (await stored()).resourceId).toBe(ash.id);

  await page.keyboard.press('Control+k');
  await pickPatient(page, 'Sid Sought');
  await button(dialog, words.moment(visit.start)).click();
  await button(dialog, 'Find another time').click();
  await button(page, `Move to ${at(clinic.monday, '08:40')}`).click();
  await expect(dialog).toHaveCount(0);

  await button(page, 'Find a patient').click();
  await pickPatient(page, 'Sid Sought');
  await button(dialog, /^Cancel/).click();
  await dialog.getByRole('radio', { name: 'The patient' }).check();
  await dialog.getByLabel(/^Reason/).fill('Feels better');
  await button(dialog, 'Cancel appointment').click();
  await expect
    .poll(stored)
    .toMatchObject({ status: 'cancelled', cancelledBy: 'patient', statusReason: 'Feels better' });
  await expect(dialog).toContainText('Nothing is booked.');
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
});

test('a doctor searches and books within their rights, and a patient gets neither', async ({
  clinic,
  open,
}) => {
  const [own, other] = [
    await addClinician(clinic, 'Dr Own Rights'),
    await addClinician(clinic, 'Dr Other Rights'),
  ];
  const patient = await addRecord(clinic, 'Rita Rights');
  await clinic.book(patient, (await clinic.fill(own))[0]);
  await clinic.book(patient, (await clinic.fill(other))[9]);

  const page = await open(own, 'doctor');
  const dialog = page.getByRole('dialog');
  await pressOnceReady(page, '/');
  await pickPatient(page, 'Rita Rights');
  await expect(dialog.getByRole('listitem')).toHaveText([/Dr Own Rights/]);
  await button(dialog, /^Move/).click();
  await expect(rowsIn(page).first()).toContainText('8:40 am');
  await expect(dialog.getByLabel('With', { exact: true })).toHaveCount(0);
  // Enter in a field shows the times, and moves nobody to one that was never seen.
  await dialog.getByLabel('Day', { exact: true }).fill(clinic.monday);
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('radio').first()).toBeFocused();
  expect(await clinic.appointmentsOf(own)).toMatchObject([{ version: 1 }]);
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);

  await page.keyboard.press('Alt+n');
  await pickPatient(page, 'Rita Rights');
  await page.keyboard.press('Enter');
  await expect(toast(page)).toContainText(`Booked: Rita Rights, ${at(clinic.monday, '08:40')}`);
  expect(await clinic.appointmentsOf(own)).toHaveLength(2);

  const theirs = await open({ role: 'patient' }, 'book');
  await expect(button(theirs, 'History')).toBeVisible();
  await expect(button(theirs, 'Find a patient')).toHaveCount(0);
});

test('a card prints straight after booking, with the right site and nothing for staff', async ({
  clinic,
  open,
}) => {
  const place = { name: 'Card Quay', address: '2 River Walk', phone: '01632 960222' };
  const site = await clinic.manager.send('POST', 'sites', place);
  const doctor = await addClinician(clinic, 'Dr Card Sample', {
    shifts: SURGERIES.map((shift) => ({ ...shift, siteId: site.id })),
  });
  const slots = await clinic.fill(doctor);
  const patient = await addRecord(clinic, 'Cara Card', { alert: 'Secret alert' });
  const later = await clinic.book(patient, slots[6], { reason: 'Secret reason' });
  await clinic.manager.send('PATCH', `appointments/${later.id}`, { staffNote: 'Secret note' });
  const gone = await clinic.book(patient, slots[9]);
  await clinic.manager.send('POST', `appointments/${gone.id}/cancel`, {});

  const page = await open(RECEPTION, `patients/${patient.id}`);
  const prints = await page.evaluateHandle(() => {
    const texts: string[] = [];
    window.print = () => void texts.push(document.querySelector('article').innerText);
    return texts;
  });
  await button(page, 'Book an appointment').click();
  await page.getByLabel('With', { exact: true }).selectOption(doctor.name);
  await page.getByLabel('Print a card').check();
  await button(page, `Book ${at(clinic.monday, '08:30')}`).click();
  await expect.poll(() => prints.jsonValue()).toEqual([expect.stringMatching(/8:30.*9:30/s)]);
  await expectAccessible(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('listitem')).toHaveText([/8:30\sam.*Dr Card Sample/, /9:30\sam/]);
  const printed = await page.locator('body').innerText();
  const { name } = await clinic.manager.send('GET', 'clinic');
  for (const text of [name, 'Cara Card', ...Object.values(place)]) expect(printed).toContain(text);
  expect(printed).not.toMatch(/Secret|1980|Undo|Print/);
  expect((await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Back').click();
  await page.getByRole('link', { name: 'Appointment card' }).click();
  await expect(button(page, 'Print')).toBeFocused();
  expect(await prints.jsonValue()).toHaveLength(1);
});

test('the day list prints for one clinician, with birth dates and phones', async ({
  clinic,
  open,
}) => {
  const [ash, birch] = [
    await addClinician(clinic, 'Dr Ash List'),
    await addClinician(clinic, 'Dr Birch List'),
  ];
  const phones = { phone: '07700 900321', otherPhone: '01632 960321' };
  await clinic.book(await addRecord(clinic, 'Lis Listed', phones), (await clinic.fill(ash))[0]);
  await clinic.book(await addRecord(clinic, 'Una Unlisted'), (await clinic.fill(birch))[0]);

  const page = await open(RECEPTION, `sheets/day-list?date=${clinic.monday}`);
  await expect(page.getByText('Una Unlisted')).toBeVisible();
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.getByLabel('Whose list').selectOption(ash.name);
  await expect(page).toHaveURL(new RegExp(`resource=${ash.id}`));
  await expect(page.getByRole('table')).toHaveCount(1);
  await expectAccessible(page);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('row', { name: 'Lis Listed' })).toContainText(
    /7 Jun 1980\s*07700 900321\s*01632 960321/,
  );
  await expect(page.getByRole('combobox')).toHaveCount(0);
  expect(asked.filter((url) => url.includes('/api/patients'))).toEqual([]);
});

test('on a phone the top bar has the search, and shows that there are more tabs', async ({
  open,
}) => {
  const page = await open({ role: 'manager' }, 'manager', PHONE);
  const bar = page.locator('db-top-bar');
  const last = bar.getByRole('link', { name: 'Settings' });
  await expect(button(bar, 'Find a patient')).toBeInViewport({ ratio: 1 });
  await expect(last).not.toBeInViewport();
  await bar.locator('db-page-links .end').tap();
  await expect(bar.locator('db-page-links .start')).toBeVisible();
  await last.scrollIntoViewIfNeeded();
  await expect(bar.locator('db-page-links .end')).toHaveCount(0);
});

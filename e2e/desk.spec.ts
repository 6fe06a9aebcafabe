import { words } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, panel, toast } from './support/screens.js';

const RECEPTION = { role: 'reception' };

test('a new caller is booked by keyboard alone', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor({ name: 'Quentin Keyed' });
  await clinic.fill(doctor);
  const page = await open(RECEPTION, 'desk');
  await expect(page.getByRole('heading', { name: 'Front desk' })).toBeVisible();
  const { keyboard } = page;

  await keyboard.press('Alt+n');
  await expect(page.getByRole('combobox', { name: 'Patient' })).toBeFocused();
  await keyboard.type('Caller Byphone');
  await expect(
    page.getByRole('option', { name: 'Add “Caller Byphone” as a new patient' }),
  ).toBeVisible();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(page.getByLabel('Mobile')).toBeVisible();
  await keyboard.press('Tab');
  await keyboard.type('07700 900777');
  await page.getByLabel('With', { exact: true }).focus();
  await keyboard.type('Quen');
  await expect(page.getByRole('radio').first()).toHaveAccessibleName(/Quentin Keyed/);
  await page.getByRole('radio').first().focus();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');

  await expect(toast(page)).toContainText(
    `Booked: Caller Byphone, ${words.shortDay(clinic.monday)}, 10:00 am`,
  );
  expect(await clinic.manager.list('patients?q=900777')).toMatchObject([
    { name: 'Caller Byphone', email: null },
  ]);

  // A known caller takes three keys besides their name.
  await keyboard.press('Alt+n');
  await expect(page.getByRole('combobox', { name: 'Patient' })).toBeFocused();
  await keyboard.insertText('byphone');
  await expect(page.getByRole('option', { name: /^Caller Byphone/ })).toBeVisible();
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const [{ id }] = await clinic.manager.list('patients?q=byphone');
  expect(await clinic.manager.list(`appointments?patientId=${id}`)).toHaveLength(2);
});

test('the desk confirms in bulk, checks in, and shows who did what', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor);
  for (const [index, name] of ['Ann', 'Bob'].entries())
    await (await clinic.addPatient(`${name} Bulk`)).request(slots[index]);
  // It began a minute ago, so it is on today's list at any time of day.
  const now = Date.parse((await clinic.manager.send('GET', 'clinic')).now);
  const [start, end] = [now - 60_000, now + 3_600_000].map((time) => new Date(time).toISOString());
  const patientId = (await clinic.addPatient('Walk In')).id;
  await clinic.manager.send('POST', 'appointments', {
    resourceId: doctor.id,
    patientId,
    start,
    end,
  });

  const page = await open(RECEPTION, 'desk?view=list');
  for (const name of ['Ann', 'Bob'])
    await page.getByRole('checkbox', { name: `${name} Bulk` }).check();
  await button(page, 'Confirm 2').click();
  await expect(toast(page)).toContainText('2 requests confirmed.');

  const row = page.locator('db-day-queue li', { hasText: 'Walk In' });
  await button(row, 'Arrived').click();
  await expect(row).toContainText(/Here for \d+ min/);
  await button(row, 'Completed').click();
  await expect(toast(page)).toContainText('Completed: Walk In');
  await button(row, 'Walk In').click();
  await page.getByText('Who changed what').click();
  await expect(panel(page).getByRole('listitem').first()).toContainText(
    /arrived\s+→\s+completed\s*Remy Sample/,
  );
});

test('the directory warns of a duplicate, merges it, and links an account', async ({
  clinic,
  open,
}) => {
  await clinic.manager.send('POST', 'patients', { name: 'Ÿvonne Twice', phone: '07700 900555' });
  const page = await open(RECEPTION, 'patients');
  await button(page, 'Y 1').click();
  await expect(page.getByRole('listitem')).toHaveText([/Ÿvonne Twice/]);

  await button(page, 'Add a patient').click();
  await page.getByLabel('Full name').fill('yvonne twice');
  await expect(page.getByText('This may be the same person as:')).toBeVisible();
  await page.getByLabel('Date of birth').pressSequentially('0607');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Date of birth')).toHaveAccessibleDescription(
    'Enter a date, like 27/3/1980.',
  );
  await page.getByLabel('Date of birth').fill('2099-01-01');
  await button(page, 'Save').click();
  await expect(page.getByLabel('Date of birth')).toHaveAccessibleDescription(/future/);
  await page.getByLabel('Date of birth').fill('1980-06-07');
  await button(page, 'Save').click();

  await button(page, 'Merge…').click();
  // A record is not offered as its own duplicate.
  await page.getByLabel('The duplicate record').fill('twice');
  await expect(page.getByRole('option')).toHaveCount(1);
  await page.getByRole('option').click();
  await button(page, 'Merge').click();
  await expect(page.getByRole('main').locator('dl')).toContainText(/7 Jun 1980.*07700 900555/);
  await button(page, 'Online account…').click();
  await page.getByLabel('Email address of the account').fill('yvonne@e2e.example');
  await button(page, 'Link to this account').click();
  await expect(page.getByRole('main').locator('dl')).toContainText('yvonne@e2e.example');
  expect(await clinic.manager.list('patients?q=twice')).toHaveLength(1);
});

test('a free cell of the sheet starts a booking, for a visitor and for staff', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  await (await clinic.addPatient('Sheet Sample')).request((await clinic.fill(doctor))[0]);
  const cell = (page) => page.getByRole('link', { name: `Book 11:00 am with ${doctor.name}` });
  const row = (page) => page.getByRole('row', { name: doctor.name });

  const visitor = await open(null, `sheets/availability?date=${clinic.monday}`);
  await expect(row(visitor)).toContainText('Unavailable');
  await expect(visitor.getByRole('main')).not.toContainText(/Awaiting confirmation|Confirmed/);
  await cell(visitor).click();
  await expect(visitor.locator('.callout').first()).toHaveText(
    new RegExp(`${words.day(clinic.monday)}, 11:00.am.*${doctor.name}`),
  );

  const staff = await open(RECEPTION, `sheets/availability?date=${clinic.monday}`);
  await expect(row(staff)).toContainText('Awaiting confirmation');
  await cell(staff).click();
  await expect(staff.getByRole('radio', { checked: true })).toHaveAccessibleName(
    new RegExp(`11:00.am ${doctor.name}`),
  );
});

test('the timetable splits a night, says when it is empty, and prints without its controls', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const page = await open(
    RECEPTION,
    `sheets/timetable?date=${clinic.monday}&by=days&days=2&scale=occurring&resource=${doctor.id}`,
  );
  await expect(page.getByText('There is nothing on these days.')).toBeVisible();
  const night = { start: `${clinic.monday}T23:00`, end: `${clinic.day(1)}T01:00` };
  await clinic.manager.send('POST', 'appointments', {
    resourceId: doctor.id,
    patientId: (await clinic.addPatient('Owl Sample')).id,
    ...night,
  });

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('rowheader')).toHaveText(['12:00 am', '11:00 pm']);
  await expect(page.getByRole('cell', { name: 'Owl Sample' })).toHaveCount(2);
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('axe finds nothing on the staff’s lists, sheets and reports', async ({ clinic, open }) => {
  const page = await open({ role: 'manager' }, 'about:blank');
  const paths = [
    'desk',
    'patients',
    'sheets/availability',
    'sheets/timetable',
    'reports/audit',
    'settings/clinic',
  ];
  for (const path of [
    ...paths.map((one) => `${one}?view=list&date=${clinic.day(-7)}`),
    'reports/weeks?weeks=1',
  ]) {
    await page.goto(path);
    await expect(page.locator('.records li, table, form').first()).toBeVisible();
    await expectAccessible(page);
  }
});

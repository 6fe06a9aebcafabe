import { words } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, freeBox, toast } from './support/screens.js';

const RECEPTION = { role: 'reception' };

const search = (page) => page.getByRole('combobox', { name: 'Patient' });
const add = (clinic, details) => clinic.manager.send('POST', 'patients', details);

/** The booking form of a free slot, on a day of ten-minute slots. */
async function openSlot(clinic, open) {
  const doctor = await clinic.addDoctor({ slotMinutes: 10 });
  await clinic.fill(doctor);
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await freeBox(page, clinic.monday, '10:00 am').locator('.box-open').press('Enter');
  await expect(search(page)).toBeFocused();
  return page;
}

test('reception tells two patients of one name apart, and sees an alert', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({ slotMinutes: 10 });
  await clinic.fill(doctor);
  const name = 'Morgan Namesake';
  await add(clinic, { name, birthDate: '1951-03-04', number: 'N-1001', address: '1 Mill Lane' });
  const { id } = await add(clinic, { name, birthDate: '1988-06-07' });

  const page = await open(RECEPTION, `patients/${id}`);
  await button(page, 'Edit').click();
  await page.getByLabel('Patient number').fill('n 1001');
  await expect(page.getByRole('dialog').getByText('This may be the same person as:')).toBeVisible();
  await page.getByLabel('Patient number').fill('N-2002');
  await page.getByLabel('Address', { exact: true }).fill('2 Orchard Way\nSampletown');
  await page.getByLabel('Surname').fill('Namesake');
  await page.getByLabel('Alert').fill('Hard of <b>hearing</b>');
  await expectAccessible(page);
  await button(page, 'Save').click();
  const alert = 'Alert: Hard of <b>hearing</b>';
  await expect(page.getByRole('main').getByRole('note')).toHaveText(alert);

  await button(page, 'Book a series').click();
  await expect(page.getByRole('dialog').getByRole('note')).toHaveText(alert);
  await page.keyboard.press('Escape');

  await page.goto('desk');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.keyboard.press('Alt+n');
  await search(page).fill('morgan namesake');
  await expect(page.getByRole('option', { name: new RegExp(`^${name}`) })).toHaveText([
    /Born 4 Mar 1951 · No\. N-1001 · 1 Mill Lane/,
    /Alert\s*Born 7 Jun 1988 · No\. N-2002 · 2 Orchard Way, Sampletown/,
  ]);
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('note')).toHaveText(alert);
  await expect(dialog).toContainText('Another patient has this name.');
  await expectAccessible(page);
  await button(dialog, /^Book .*\d/).click();
  await expect(toast(page)).toContainText(`Booked: ${name}`);
  expect(await clinic.manager.list(`appointments?patientId=${id}`)).toHaveLength(1);
});

test('an open list of requests follows a change to the record', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const patient = await clinic.addPatient('Robin Listed');
  await patient.request((await clinic.fill(doctor))[0]);
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  const request = page
    .getByRole('listitem')
    .filter({ has: page.getByRole('heading', { name: 'Robin Listed' }) });
  await expect(request).toBeVisible();
  await clinic.manager.send('PATCH', `patients/${patient.id}`, {
    birthDate: '1990-02-03',
    alert: 'Needs a ramp',
  });
  await expect(request).toContainText(/Born 3 Feb 1990\s*Alert: Needs a ramp/);
});

test('a mistyped name is suggested, and Enter alone adds nobody', async ({ clinic, open }) => {
  await add(clinic, { name: 'Philippa Mistyped', birthDate: '1970-01-02' });
  const page = await openSlot(clinic, open);

  await search(page).fill('Quentin Unheardof');
  await expect(page.getByRole('group', { name: 'Nobody matches' })).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(search(page)).toBeFocused();

  await search(page).fill('mistpyed phillipa');
  await expect(page.getByRole('group', { name: 'Did you mean' })).toContainText(
    /Philippa Mistyped\s*Born 2 Jan 1970/,
  );
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(search(page)).toHaveValue('Philippa Mistyped');
  await page.keyboard.press('Enter');
  await expect(toast(page)).toContainText('Booked: Philippa Mistyped');
  expect(await clinic.manager.list('patients?q=unheardof')).toEqual([]);
});

test('Enter that comes before the list picks the match for all that was typed', async ({
  clinic,
  open,
}) => {
  for (const name of ['Swift Aaron', 'Swift Typist']) await add(clinic, { name });
  const page = await openSlot(clinic, open);
  await search(page).fill('swift');
  await expect(page.getByRole('option').first()).toContainText('Swift Aaron');

  let answer;
  const held = new Promise((resolve) => (answer = resolve));
  await page.route('**/api/patients?*', (route) => held.then(() => route.continue()));
  await page.keyboard.insertText(' typist');
  await page.keyboard.press('Enter');
  answer();
  await expect(search(page)).toHaveValue('Swift Typist');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveCount(0);
});

test('a new patient whose booking is refused is added only once', async ({ clinic, open }) => {
  const page = await openSlot(clinic, open);
  await search(page).fill('Only Oncemore');
  await page.getByRole('option', { name: 'Add “Only Oncemore” as a new patient' }).click();
  const reason = page.getByLabel('Reason for the visit');
  await reason.fill('x'.repeat(2_001));
  await reason.press('Enter');
  await expect(reason).toHaveAccessibleDescription(/at most 2,000/);
  await reason.fill('Cough');
  await reason.press('Enter');
  await expect(toast(page)).toContainText(
    `Booked: Only Oncemore, ${words.shortDay(clinic.monday)}`,
  );
  expect(await clinic.manager.list('patients?q=oncemore')).toHaveLength(1);
});

import { readFile } from 'node:fs/promises';
import { expect, PHONE, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';

const MANAGER = { role: 'manager' };

function fileOf(name: string, text: string) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text, 'latin1') };
}

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFile(await download.path(), 'utf8');
}

test('a manager imports patients, answers what the file leaves open, and undoes it', async ({
  clinic,
  open,
}) => {
  const imported = async () =>
    (await clinic.manager.list('patients?q=importson')).map(({ name, birthDate, phone }) => [
      name,
      birthDate,
      phone,
    ]);
  const page = await open(MANAGER, 'settings/import');
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles(fileOf('people.csv', 'Name;Born;Ring\nZoë Importson;03/04/1980;0123\n;;0456'));
  await expect(page.getByText('whether the day or the month comes first')).toBeVisible();
  await page.getByLabel('Date order').selectOption('Day first: 3 April');
  await page.getByLabel('Ring').selectOption('Mobile');
  await expect(page.getByRole('cell', { name: '0123' })).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Import').click();
  expect(await downloaded(page, button(page, 'Download the refused rows'))).toContain(
    '3,It has no name.',
  );
  expect(await imported()).toEqual([['Zoë Importson', '1980-04-03', '0123']]);
  await button(toast(page), 'Undo').click();
  await expect.poll(imported).toEqual([]);
});

test('a manager picks leave from a calendar file, and sees whom it affects', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  await clinic.book(await clinic.addPatient('Lea Sample'), (await clinic.fill(doctor))[0]);
  const event = (title, day) =>
    `BEGIN:VEVENT\nSUMMARY:${title}\nDTSTART;VALUE=DATE:${clinic.day(day).replaceAll('-', '')}\nEND:VEVENT\n`;
  const page = await open(MANAGER, 'settings/import', PHONE);
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles(
      fileOf(
        'leave.ics',
        `BEGIN:VCALENDAR\n${event('Course', 0)}${event('Party', 1)}END:VCALENDAR`,
      ),
    );
  await page.getByLabel('Whose').selectOption(doctor.name);
  await page.getByLabel('Party').uncheck();
  await expect(page.getByRole('listitem').getByText('Lea Sample')).toBeVisible();
  await button(page, 'Import').click();
  await expect(page.getByText('The import is done')).toBeVisible();
  const blocks = await clinic.manager.list(`blocks?from=${clinic.day(0)}&to=${clinic.day(2)}`);
  expect(
    blocks.filter(({ resourceId }) => resourceId === doctor.id).map(({ title }) => title),
  ).toEqual(['Course']);
});

test('a patient consents, takes their data and asks for erasure, and a manager erases them', async ({
  clinic,
  open,
}) => {
  const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient('Gone Sample')];
  const [slot] = await clinic.fill(doctor);
  const manager = await open(MANAGER, 'settings/privacy');
  await manager.getByLabel('Consent text').fill('We keep <b>your</b> details.');
  await button(manager, 'Save settings').click();
  await expect(toast(manager)).toContainText('Settings saved');
  try {
    const phone = await open(
      patient,
      `book/start?doctor=${doctor.id}&start=${encodeURIComponent(slot.start)}`,
      PHONE,
    );
    await expect(phone.getByLabel('Full name')).toHaveValue('Gone Sample');
    await button(phone, 'Continue').click();
    await expect(phone.getByText('We keep <b>your</b> details.')).toBeVisible();
    await button(phone, 'Request this appointment').click();
    await expect(phone.getByRole('alert')).toContainText('Tick the box');
    await phone.getByLabel('I agree to this').check();
    await button(phone, 'Request this appointment').click();
    await button(phone, 'Cancel request').click();

    await phone.getByRole('link', { name: 'Profile' }).click();
    expect(
      JSON.parse(await downloaded(phone, button(phone, 'Download the data'))).consents,
    ).toHaveLength(1);
    await button(phone, 'Ask for erasure').click();
  } finally {
    await clinic.manager.send('PATCH', 'clinic', { consentText: '' });
  }

  expect(await downloaded(manager, manager.getByRole('link', { name: 'All patients' }))).toContain(
    'Gone Sample',
  );
  await expectAccessible(manager);
  await manager.getByRole('link', { name: 'Gone Sample' }).click();
  await button(manager, 'Erase…').click();
  await button(manager, 'Erase for good').click();
  await expect(manager.getByRole('heading', { name: 'Erased patient' })).toBeVisible();
});

test('a manager makes and revokes a key, and finds a route in the reference', async ({
  clinic,
  open,
}) => {
  const page = await open(MANAGER, 'settings/integrations');
  await page.getByLabel('Name of a new key').fill('Billing');
  await button(page, 'Make a key').click();
  const headers = { authorization: `Bearer ${await page.getByLabel('The new key').inputValue()}` };
  const status = async () => (await fetch(`${clinic.url}fhir/Patient`, { headers })).status;
  expect(await status()).toBe(200);

  await page.getByLabel('Address of a new webhook').fill(clinic.url);
  await button(page, 'Add the webhook').click();
  await expect(page.getByRole('alert')).toContainText('private address');
  await expectAccessible(page);
  await button(page, 'Revoke…').click();
  await button(page, 'Revoke the key').click();
  await expect.poll(status).toBe(401);

  await page.getByRole('link', { name: 'reference' }).click();
  await page.getByText('POST /slots/generate').click();
  await expect(page.locator('details[open]')).toContainText('weekends?: boolean');
  await expectAccessible(page);
});

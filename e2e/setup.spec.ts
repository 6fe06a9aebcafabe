import { expect, PHONE, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';

test('an empty database becomes a clinic that a patient books in, with no file edited', async ({
  open,
  newInstall: { server, mailbox, setupLink },
}) => {
  const page = await open(null, setupLink, { baseURL: server.url });
  const next = async (heading) => {
    await button(page, 'Continue').click();
    await expect(page.getByRole('heading', { name: heading })).toBeVisible();
  };

  await test.step('the wizard keeps the form through its errors', async () => {
    await page.getByLabel('Name of the clinic').fill('Fresh Sample Clinic');
    await page.getByLabel('Address').fill('2 Sample Street');
    await page.getByLabel('Phone').fill('01632 960002');
    await page.getByLabel('Time zone').fill('Mars/Olympus');
    await button(page, 'Continue').click();
    await expect(page.getByLabel('Time zone')).toHaveAccessibleDescription(/IANA time zone/);
    await page.getByLabel('Time zone').fill('Europe/Lisbon');
    await next('Your account');

    await page.getByLabel('Your name').fill('Morgan Sample');
    await page.getByLabel('Email address').fill('boss@clinic.example');
    await page.getByLabel('Password').fill('quiet walnut harbour');
    await next('Doctors and their hours');

    await page.getByLabel('Name', { exact: true }).fill('Dr First Sample');
    await page.getByLabel('Email (optional)').fill('first@clinic.example');
    await page.getByLabel('Slot length').fill('0');
    const monday = page.getByRole('group', { name: 'Monday' });
    await monday.getByLabel('Shift 1 ends').fill('15:00');
    await button(page, 'Continue').click();
    await expect(page.getByLabel('Slot length')).toHaveAccessibleDescription(/from 5 to/);
    await expect(page.locator('db-week-grid')).toContainText('Shifts must not overlap.');
    await expectAccessible(page);
    await page.getByLabel('Slot length').fill('20');
    await button(monday, 'Remove shift 2').click();
    await next('First slots');
    await button(page, 'Open the clinic').click();
    await expect(page.locator('.row-name')).toHaveText('Dr First Sample');
  });

  await test.step('settings apply to an open page, and mail works', async () => {
    const patient = await open(null, 'book', { ...PHONE, baseURL: server.url });
    await expect(patient.getByLabel('Doctor', { exact: true })).toBeVisible();
    await page.goto('settings/clinic');
    await button(page, 'Send a test message').click();
    await expect(page.getByText('The message went to boss@clinic.example.')).toBeVisible();
    await page.getByLabel('Clock').selectOption({ label: '24 hours (14:30)' });
    await page.getByLabel('A doctor is called').fill('vet');
    await page.getByLabel('Minimum notice').fill('180');
    await button(page, 'Save settings').click();
    await expect(patient.getByLabel('Vet', { exact: true })).toContainText('Any vet');

    await button(patient, /, 14:40$/)
      .last()
      .tap();
    await patient.getByLabel('Full name').fill('Pat Sample');
    await patient.getByLabel('Email address').fill('pat@patient.example');
    await button(patient, 'Continue').tap();
    await patient
      .getByLabel('Code', { exact: true })
      .fill(await mailbox.find('pat@patient.example', /\d{6}/));
    await button(patient, 'Continue').tap();
    await button(patient, 'Request this appointment').tap();
    await expect(
      patient.getByRole('heading', { name: 'Your request has been sent' }),
    ).toBeVisible();
  });

  await test.step('the invited doctor sees it, until they are deactivated', async () => {
    const doctor = await open(null, await mailbox.find('first@clinic.example', /http\S+/), {
      baseURL: server.url,
    });
    await doctor.getByLabel('New password').fill('green kettle meadow');
    await button(doctor, 'Save and sign in').click();
    await expect(doctor.getByRole('heading', { name: 'Pat Sample' })).toBeVisible();

    await page.getByRole('link', { name: 'Staff' }).click();
    await button(page, 'Dr First Sample').click();
    await button(page, 'Deactivate').click();
    await button(page.getByRole('dialog', { name: /^Deactivate/ }), 'Deactivate').click();
    await expect(toast(page)).toContainText('deactivated');
    await expect(doctor.getByRole('heading', { name: 'Staff sign-in' })).toBeVisible();
  });

  await page.goto(setupLink);
  await expect(page.getByRole('alert')).toContainText('already set up');
});

import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';
import { save } from './support/settings.js';

test('a site is edited, closed alone, archived once nobody is due there, and restored', async ({
  clinic,
  open,
}) => {
  const site = await clinic.manager.send('POST', 'sites', { name: 'Hillside', address: '1 Hill' });
  const morning = { weekdays: [1], start: '09:00', end: '11:00' };
  // Without colleagues, whose free times would be proposed first.
  const department = await clinic.manager.send('POST', 'departments', { name: 'Hill team' });
  const doctor = await clinic.addDoctor({
    departmentId: department.id,
    shifts: [
      { ...morning, siteId: site.id },
      { ...morning, start: '14:00', end: '16:00' },
    ],
  });
  const slots = await clinic.fill(doctor);
  await clinic.book(await clinic.addPatient('Hilda Hill'), slots[0]);
  await clinic.book(await clinic.addPatient('Mark Main'), slots[2]);
  const first = (await clinic.manager.list('sites')).find(({ id }) => id === 'main');

  const page = await open({ role: 'manager' }, 'settings/clinic');
  const dialog = page.getByRole('dialog');
  const row = page.locator('db-site-list li', { hasText: 'Hillside' });
  await button(page, 'Hillside').click();
  await button(dialog, 'Archive').click();
  await expect(dialog.getByRole('alert')).toContainText(/visit/);
  await dialog.getByLabel('Phone').fill('030 555');
  await expectAccessible(page);
  await save(page, 'Hillside');
  await expect(row).toContainText('030 555');

  await page.getByRole('link', { name: 'Leave' }).click();
  await button(page, 'Block time').click();
  await page.getByLabel('Whose time').selectOption('Everyone at Hillside');
  await page.getByLabel('Title').fill('Roof repair');
  await page.getByLabel('Whole days').check();
  await page.getByLabel('First day').fill(clinic.monday);
  const toRebook = page.locator('db-rebooking-list .records li');
  await expect(toRebook).toHaveText([/Hilda Hill.*Hillside/]);
  await expect(toRebook.locator(':checked')).toContainText(
    `3:00 pm, ${doctor.name}, ${first.name}`,
  );
  await button(page, 'Move 1 patient').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Roof repair' })).toContainText(
    'Everyone at Hillside',
  );

  await page.getByRole('link', { name: 'Clinic', exact: true }).click();
  await button(page, 'Hillside').click();
  await button(dialog, 'Archive').click();
  await expect(row).toContainText('Archived');
  expect(await clinic.slotsOf(doctor)).toHaveLength(2);
  await button(toast(page), 'Undo').click();
  await expect(row).not.toContainText('Archived');
  expect(await clinic.slotsOf(doctor)).toHaveLength(4);

  await button(page, 'Hillside').click();
  await button(dialog, 'Archive').click();
  await expect(row).toContainText('Archived');
  await button(page, 'Hillside').click();
  await button(dialog, 'Restore').click();
  await expect(row).not.toContainText('Archived');
});

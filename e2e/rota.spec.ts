import { words } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { box, button, expectAccessible, toast } from './support/screens.js';

const MANAGER = { role: 'manager' };

test('a sick day rebooks everyone as one action, leaves a to-do, and undoes as one', async ({
  clinic,
  open,
}) => {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', { name: 'Sickly' });
  const sick = await clinic.addDoctor({ departmentId });
  const well = await clinic.addDoctor({
    departmentId,
    shifts: [{ weekdays: [1], start: '10:00', end: '12:00' }],
  });
  const slots = await clinic.fill(sick, 2);
  await clinic.fill(well);
  for (const [index, name] of ['Ann', 'Bob', 'Cy', 'Di'].entries())
    await (await clinic.addPatient(`${name} Sickday`)).request(slots[index]);
  const places = async () =>
    [...(await clinic.appointmentsOf(sick)), ...(await clinic.appointmentsOf(well))]
      .map(
        ({ patientName, resourceId, start }) =>
          `${patientName} ${resourceId === sick.id ? 'sick' : 'well'} ${start.slice(0, 16)}`,
      )
      .sort();
  const before = await places();

  const page = await open(MANAGER, `manager?date=${clinic.monday}&filter=Sickly`);
  await button(page, 'Block time').click();
  await page.getByLabel('Whose time').selectOption({ label: sick.name });
  await page.getByLabel('Title').fill('Off sick');
  await page.getByLabel('Whole days').check();
  const choice = (name) => page.getByRole('combobox', { name: `${name} Sickday` });
  await expect(choice('Ann').locator(':checked')).toContainText(
    `${words.shortDay(clinic.monday)}, 10:00 am, ${well.name}`,
  );
  await expectAccessible(page);
  await choice('Cy').selectOption({ index: 3 });
  await choice('Di').selectOption({ label: 'Decide later' });
  await button(page, 'Move 3 patients').click();

  await expect(toast(page)).toContainText('Rebooked: 3. Still to rebook: 1.');
  await expect(box(page, `${sick.name}: Off sick`)).toBeVisible();
  expect(await places()).toEqual([
    `Ann Sickday well ${clinic.monday}T10:00`,
    `Bob Sickday well ${clinic.monday}T11:00`,
    `Cy Sickday sick ${clinic.day(1)}T12:00`,
    `Di Sickday sick ${clinic.monday}T12:00`,
  ]);

  const desk = await open({ role: 'reception' }, 'desk');
  await button(desk, 'Rebook…').click();
  const left = desk.getByRole('combobox', { name: 'Di Sickday' });
  await expect(left).toBeVisible();

  await button(page, /^Undo: Move 3 patients and add a block/).click();
  await expect(left).toHaveCount(0);
  await expect(box(page, `${sick.name}: Off sick`)).toHaveCount(0);
  expect(await places()).toEqual(before);
});

test('new hours redo the free slots, and a second editor loses nothing', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({
    shifts: [{ weekdays: [1], start: '09:00', end: '11:00' }],
  });
  await clinic.fill(doctor);
  const page = await open(MANAGER, 'settings/rota');
  await button(page, doctor.name).click();
  await page.getByRole('group', { name: 'Monday' }).getByLabel('Shift 1 starts').fill('22:00');
  await page.getByRole('group', { name: 'Monday' }).getByLabel('Shift 1 ends').fill('01:00');
  await expect(page.getByLabel('Redo the future free slots: delete 2 and add 3')).toBeChecked();

  await clinic.manager.send('PATCH', `resources/${doctor.id}`, { name: `${doctor.name} Renamed` });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Someone changed this');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue(`${doctor.name} Renamed`);
  await button(page, 'Save').click();
  await expect(toast(page)).toContainText('Renamed saved.');
  expect((await clinic.slotsOf(doctor)).map(({ start }) => start.slice(11, 16))).toEqual([
    '22:00',
    '23:00',
    '00:00',
  ]);
});

test('a patient is asked for the type, and offered a long one only where it fits', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({
    shifts: [{ weekdays: [1], start: '09:00', end: '12:00' }],
  });
  await clinic.fill(doctor);
  await clinic.manager.send('POST', 'visit-types', {
    name: 'Quick look',
    minutes: 30,
    resourceIds: [doctor.id],
  });
  const manager = await open(MANAGER, 'settings/visit-types');
  await button(manager, 'Add a type').click();
  await manager.getByLabel('Name', { exact: true }).fill('Full check');
  await manager.getByLabel('Length in minutes').fill('120');
  await manager.getByLabel('Everyone').uncheck();
  await manager.getByLabel(doctor.name).check();
  await manager.getByLabel('Instructions for the patient').fill('Come fasting.');
  await button(manager, 'Save').click();

  const page = await open(await clinic.addPatient('Typed Sample'), `book?doctor=${doctor.id}`);
  await expect(page.locator('.box')).toHaveCount(3);
  await page.getByLabel('Type of visit').selectOption({ label: 'Full check (120 min)' });
  await expect(page.locator('.box')).toHaveText([/9:00 am/, /10:00 am/]);
  await page.locator('.box').last().click();
  await expect(page.getByLabel('Full name')).toHaveValue('Typed Sample');
  await button(page, 'Continue').click();
  await button(page, 'Request this appointment').click();
  await expect(page.getByRole('article')).toContainText('Come fasting.');
  expect((await clinic.appointmentsOf(doctor))[0].end).toContain('T12:00');
});

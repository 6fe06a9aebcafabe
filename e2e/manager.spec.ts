import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { box, button, drag, pointInTimeline, pointOn, toast } from './support/screens.js';

const MANAGER = { role: 'manager' };

test('the timeline groups, folds and filters doctors, and keeps its view in the address', async ({
  clinic,
  open,
}) => {
  const page = await open(MANAGER, 'manager');
  const rows = page.locator('.row-name');
  await button(page, 'Dermatology').click();
  await expect(rows.filter({ hasText: 'Dr Cedar Pretend' })).toHaveCount(0);

  await page.getByRole('searchbox').fill('paediat');
  await expect(rows).toHaveText(['Dr Linden Fictional', 'Dr Willow Demo']);
  await button(page, new RegExp(`^${words.day(clinic.monday)}:`)).click();
  await button(page, 'Shifts').click();
  await page.reload();
  await expect(rows).toHaveCount(2);
  await expect(page.locator(`[data-start="${clinic.day(1)}T12:00:00"]`)).toHaveText('Afternoon');
});

test('the Generate dialog counts before it acts', async ({ clinic, open }) => {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', {
    name: 'Generated',
  });
  const [first, second, left] = [
    await clinic.addDoctor({ departmentId }),
    await clinic.addDoctor({ departmentId }),
    await clinic.addDoctor({ departmentId }),
  ];
  await clinic.fill(first);
  const page = await open(MANAGER, `manager?date=${clinic.monday}&filter=Generated`, PHONE);

  await button(page, 'Generate').tap();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel(left.name).uncheck();
  await button(dialog, '2').tap();
  await expect(dialog.getByRole('status')).toContainText('This adds 152 slots. It skips 8 slots');
  await dialog.getByLabel('Weekends').selectOption({ label: 'Include them, with Friday’s hours' });
  await expect(dialog.getByRole('status')).toContainText('This adds 216 slots.');
  expect(await clinic.slotsOf(second)).toHaveLength(0);

  await button(dialog, 'Generate 216 slots').tap();
  await expect(toast(page)).toContainText('216 slots added.');
  expect(await clinic.slotsOf(second)).toHaveLength(112);
  expect(await clinic.slotsOf(left)).toHaveLength(0);
});

test('free slots go by the Delete key, by a drag or by a dialog, and booked ones stay', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor, 2);
  await (await clinic.addPatient('Kept Sample')).request(slots[2]);
  const page = await open(MANAGER, `manager?date=${clinic.monday}&filter=${doctor.name}`);

  await box(page, `${doctor.name}: Free, ${words.day(clinic.monday)}, 9:00 am`)
    .locator('.box-open')
    .press('Delete');
  await expect(toast(page)).toContainText('deleted');
  await button(page, 'Clear').click();
  const cell = (time) => pointInTimeline(page, doctor.name, `${clinic.monday}T${time}`);
  await drag(page, await cell('09:00'), await cell('14:00'));
  await expect(toast(page)).toContainText('3 slots deleted. Booked slots are kept.');

  await button(page, 'Delete free slots').click();
  await button(page, 'Delete 11 slots').click();
  await expect(page.locator('.box')).toHaveText([/Kept/]);
  expect(await clinic.slotsOf(doctor)).toHaveLength(1);
});

test('zoomed out, a cell is a whole shift, and shows how full it is', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const page = await open(
    MANAGER,
    `manager?date=${clinic.monday}&filter=${doctor.name}&zoom=shifts`,
  );
  const cell = (day, time) => pointInTimeline(page, doctor.name, `${clinic.day(day)}T${time}`);

  // From Friday afternoon, over the hidden weekend, to Monday morning.
  await drag(page, await cell(4, '12:00'), await cell(7, '00:00'));
  await expect(page.locator('.box')).toHaveText(['0/4', '0/4']);
  const slots = await clinic.slotsOf(doctor);
  expect([slots[0].start.slice(0, 16), slots[7].end.slice(0, 16)]).toEqual([
    `${clinic.day(4)}T14:00`,
    `${clinic.day(7)}T13:00`,
  ]);

  await (await clinic.addPatient('Zoom Sample')).request(slots[5]);
  await page.locator('.box', { hasText: '1/4' }).click();
  await expect(box(page, `${doctor.name}: Zoom Sample`)).toBeInViewport();
});

test('hiding non-business hours never hides an appointment', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const page = await open(MANAGER, `manager?date=${clinic.monday}&filter=${doctor.name}`);
  const column = (time) => page.locator(`[data-start="${clinic.monday}T${time}:00"]`);
  await expect(column('14:00')).toBeVisible();
  await expect(column('13:00')).toHaveCount(0);
  await expect(column('07:00')).toHaveCount(0);

  const { id: patientId } = await clinic.addPatient('Early Sample');
  const span = { start: `${clinic.monday}T07:00`, end: `${clinic.monday}T07:30` };
  await clinic.manager.send('POST', 'appointments', { resourceId: doctor.id, patientId, ...span });
  await expect(box(page, `${doctor.name}: Early Sample`)).toBeVisible();

  await page.getByLabel('Hide non-business hours').uncheck();
  await expect(column('08:00')).toBeInViewport();
});

test('an update that adds columns leaves the view where it was', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  await clinic.fill(doctor, 5);
  const page = await open(MANAGER, `manager?date=${clinic.day(3)}&filter=${doctor.name}`);
  const thursday = box(page, `${doctor.name}: Free, ${words.day(clinic.day(3))}, 10:00 am`);
  await expect(thursday).toBeInViewport();
  const left = async () => (await thursday.boundingBox())?.x;
  const before = await left();

  await clinic.manager.send('POST', 'slots', {
    resourceId: doctor.id,
    start: `${clinic.monday}T18:00`,
    end: `${clinic.monday}T20:00`,
  });
  await expect(page.locator(`[data-start="${clinic.day(3)}T18:00:00"]`)).toBeAttached();
  await expect.poll(left).toBe(before);
});

test('reception drags an appointment to another doctor', async ({ clinic, open }) => {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', {
    name: 'Dragged',
  });
  const [from, to] = [
    await clinic.addDoctor({ departmentId }),
    await clinic.addDoctor({ departmentId, slotMinutes: 20 }),
  ];
  await (await clinic.addPatient('Moving Sample')).request((await clinic.fill(from))[0]);
  await clinic.fill(to);
  const page = await open({ role: 'reception' }, `manager?date=${clinic.monday}&filter=Dragged`);

  const target = box(page, `${to.name}: Free, ${words.day(clinic.monday)}, 10:20 am`);
  await drag(
    page,
    await pointOn(box(page, `${from.name}: Moving`), 0.5, 0.1),
    await pointOn(target, 0.5, 0.5),
  );
  await expect(toast(page)).toContainText('Moved');
  expect((await clinic.appointmentsOf(to)).map(({ start }) => start.slice(11, 16))).toEqual([
    '10:20',
  ]);
});

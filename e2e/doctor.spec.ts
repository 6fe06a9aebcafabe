import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { box, button, drag, freeBox, pointInGrid, pointOn, toast } from './support/screens.js';

let doctor, slots, anna;

test.beforeEach(async ({ clinic }) => {
  doctor = await clinic.addDoctor();
  slots = await clinic.fill(doctor);
  anna = await (await clinic.addPatient('Anna Sample')).request(slots[0], 'Cough');
});

const timesOf = (rows) =>
  rows.map(({ start, end }) => `${start.slice(11, 16)}–${end.slice(11, 16)}`);

test('a drop on another patient snaps back with the reason', async ({ clinic, open }) => {
  await (await clinic.addPatient('Ben Sample')).request(slots[2]);
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await drag(page, await pointOn(box(page, 'Anna')), await pointOn(box(page, 'Ben')));
  await expect(toast(page)).toContainText('That time is taken: Ben Sample');
  await expect(
    box(page, `Anna Sample, Awaiting confirmation, ${words.day(clinic.monday)}, 9:00 am`),
  ).toBeVisible();
  expect(timesOf(await clinic.appointmentsOf(doctor))).toEqual(['09:00–10:00', '11:00–12:00']);
});

test('appointments and slots resize and move outside working hours, and empty time becomes a slot', async ({
  clinic,
  open,
}) => {
  const { monday } = clinic;
  const page = await open(doctor, `doctor?date=${monday}`);

  await drag(page, await pointOn(box(page, 'Anna'), 0.97), await pointInGrid(page, monday, 10.4));
  await expect(freeBox(page, monday, '10:00 am')).toHaveCount(0);
  await expect
    .poll(async () => timesOf(await clinic.appointmentsOf(doctor)))
    .toEqual(['09:00–10:30']);

  await drag(
    page,
    await pointOn(freeBox(page, monday, '11:00 am')),
    await pointInGrid(page, clinic.day(5), 13.5),
  );
  await expect(toast(page)).toContainText('Slot moved');
  await drag(
    page,
    await pointInGrid(page, clinic.day(6), 10),
    await pointInGrid(page, clinic.day(6), 10.5),
  );
  await expect(freeBox(page, clinic.day(6), '10:00 am – 10:45 am')).toBeVisible();
  await drag(
    page,
    await pointOn(freeBox(page, clinic.day(6), '10:00 am'), 0.97),
    await pointInGrid(page, clinic.day(6), 11.4),
  );
  await expect
    .poll(async () => timesOf(await clinic.slotsOf(doctor)).slice(-2))
    .toEqual(['13:00–14:00', '10:00–11:30']);
});

test('days selected in the month fill from the shifts', async ({ clinic, open }) => {
  const page = await open(doctor, `doctor?date=${clinic.monday}&view=month`);
  await expect(box(page, `${words.day(clinic.monday)}: 7 free`)).toBeVisible();
  const day = (index) =>
    pointOn(page.locator(`db-month-grid [data-date="${clinic.day(index)}"]`), 3);
  await drag(page, await day(1), await day(3));
  await expect(toast(page)).toContainText('24 slots added.');
  await box(page, `${words.day(clinic.day(3))}: 8 free`).click();
  await expect(page.getByRole('heading', { name: words.shortDay(clinic.day(3)) })).toBeVisible();
});

test('a slot books a new or a known patient, by keyboard', async ({ clinic, open }) => {
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  for (const [time, typed, option] of [
    ['10:00 am', 'Zoë Keyboard', 'Add “Zoë Keyboard” as a new patient'],
    ['11:00 am', 'keyboard zoe', 'Zoë Keyboard'],
  ]) {
    await freeBox(page, clinic.monday, time).locator('.box-open').press('Enter');
    await expect(page.getByRole('combobox', { name: 'Patient' })).toBeFocused();
    await page.keyboard.insertText(typed);
    await expect(page.getByRole('option').first()).toHaveText(option);
    if (option.startsWith('Add')) await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await expect(
      box(page, `Zoë Keyboard, Confirmed, ${words.day(clinic.monday)}, ${time}`),
    ).toBeVisible();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }
  expect(await clinic.manager.list('patients?q=keyboard')).toHaveLength(1);
});

test('an open appointment keeps what was typed when someone else changes it', async ({
  clinic,
  open,
}) => {
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await box(page, 'Anna').click();
  await page.getByLabel('Staff note').fill('Bring the X-ray');
  await clinic.manager.send('PATCH', `appointments/${anna.id}`, {
    reason: 'Cough and fever',
    staffNote: 'Allergic',
  });
  await page.mouse.click(5, 500);

  await button(page, 'Save details').click();
  await expect(page.getByRole('alert')).toContainText('Someone changed this');
  await expect(page.getByLabel('Reason for the visit')).toHaveValue('Cough and fever');
  await expect(page.getByLabel('Staff note')).toHaveAccessibleDescription(
    /changed this to “Allergic”/,
  );
  await button(page, 'Save details').click();
  await expect(toast(page)).toContainText('Saved: ');
  expect(await clinic.appointmentsOf(doctor)).toMatchObject([
    { reason: 'Cough and fever', staffNote: 'Bring the X-ray' },
  ]);
});

test('on a phone, taps alone move, add, delete and decline', async ({ clinic, open }) => {
  const page = await open(doctor, `doctor?date=${clinic.monday}`, PHONE);
  await button(page, /Anna Sample/).tap();
  await page.getByLabel('End').fill('08:00');
  await button(page, 'Move appointment').tap();
  await expect(page.getByLabel('End')).toHaveAccessibleDescription(
    'The end must come after the start.',
  );
  await page.getByLabel('End').fill('10:00');
  await page.getByLabel('Start').fill('15:00');
  await button(page, 'Move appointment').tap();
  await expect(button(page, /^3:00\spm Anna Sample/)).toBeVisible();

  await button(page, /^9:00\sam/).tap();
  await button(page, 'Delete slot').tap();
  await expect(button(page, /^9:00\sam/)).toHaveCount(0);
  await button(page, 'Add a slot').tap();
  await page.getByLabel('Start').fill('07:30');
  await button(page, 'Add slot').tap();
  await expect(button(page, /^7:30\sam Until 8:30\sam/)).toBeVisible();

  await button(page, /^Requests/).tap();
  await button(page, 'Decline…').tap();
  await page.getByLabel('Reason').fill('Please see the nurse.');
  await button(page, 'Decline request').tap();
  await expect(page.getByText('No requests await confirmation.')).toBeVisible();
  expect(await clinic.appointmentsOf(doctor)).toMatchObject([
    { status: 'declined', statusReason: 'Please see the nurse.' },
  ]);
});

test('a live update disturbs neither a drag, the focus nor the scroll position', async ({
  clinic,
  open,
}) => {
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  const ben = await clinic.addPatient('Ben Sample');
  await drag(
    page,
    await pointOn(box(page, 'Anna')),
    await pointInGrid(page, clinic.day(2), 12.5),
    async () => {
      await ben.request(slots[1]);
      await expect(page.getByRole('heading', { name: 'Ben Sample' })).toBeVisible();
    },
  );
  await expect(
    box(page, `Anna Sample, Awaiting confirmation, ${words.day(clinic.day(2))}, 12:00 pm`),
  ).toBeVisible();

  const grid = page.locator('db-time-grid');
  const focused = freeBox(page, clinic.monday, '3:00 pm').locator('.box-open');
  await focused.focus();
  await grid.evaluate((element) => (element.scrollTop = 333));
  await ben.request(slots[7]);
  await expect(box(page, 'Ben')).toHaveCount(2);
  await expect(focused).toBeFocused();
  await expect(grid).toHaveJSProperty('scrollTop', 333);
});

test('a drag can be called off, and either half of a night moves the whole', async ({
  clinic,
  open,
}) => {
  const night = { start: `${clinic.day(1)}T23:00`, end: `${clinic.day(2)}T01:00` };
  const { id: patientId } = await clinic.addPatient('Night Sample');
  await clinic.manager.send('POST', 'appointments', { resourceId: doctor.id, patientId, ...night });
  const page = await open(doctor, `doctor?date=${clinic.monday}`);

  const from = await pointOn(box(page, 'Anna'));
  await drag(page, from, { x: from.x + 240, y: from.y }, () => page.keyboard.press('Escape'));
  await drag(page, from, await pointOn(page.getByRole('complementary', { name: 'Requests' })));

  await page.locator('db-time-grid').evaluate((element) => (element.scrollTop = 0));
  const half = await pointOn(box(page, 'Night').last());
  await drag(page, half, { x: half.x, y: half.y + 36 });
  await button(page, 'Move anyway').click();
  await expect
    .poll(async () => timesOf(await clinic.appointmentsOf(doctor)))
    .toEqual(['09:00–10:00', '23:30–01:30']);
  expect((await clinic.appointmentsOf(doctor))[0].version).toBe(anna.version);
});

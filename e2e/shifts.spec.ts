import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';
import { dayRow, openRules, save } from './support/settings.js';

const MANAGER = { role: 'manager' };

async function shiftsOf(clinic, { id }) {
  return (await clinic.manager.list('resources')).find((resource) => resource.id === id).shifts;
}

test('three slots of each morning are kept for urgent cases, and undo gives them back', async ({
  clinic,
  open,
}) => {
  const morning = { weekdays: [1, 2, 3], start: '09:00', end: '10:00' };
  const doctor = await clinic.addDoctor({ slotMinutes: 10, shifts: [morning] });
  await clinic.fill(doctor);
  const labels = async () =>
    (await clinic.slotsOf(doctor))
      .filter(({ start }) => start.startsWith(clinic.monday))
      .map(({ label }) => label);
  const page = await open(MANAGER, 'settings/rota');
  await button(page, doctor.name).click();

  const rules = await openRules(page, 'Monday');
  await rules.getByLabel('All of these').check();
  await button(rules, /^Split off a part/).click();
  await button(rules, 'Split the shift').click();
  await rules.getByLabel('Label').fill('Urgent');
  await rules.getByLabel('Who can book').selectOption('Patients from a set time');
  await expect(dayRow(page, 'Wednesday')).toContainText('Opens at 8:00 am on the day');
  await rules.getByLabel('Wednesday').uncheck();
  await expect(dayRow(page, 'Wednesday')).not.toContainText('Urgent');
  await expect(page.getByText('Slots that stay and take the new rules: 3')).toBeVisible();
  await expectAccessible(page);

  await rules.getByLabel('Places in each slot').fill('0');
  await button(page, 'Save').click();
  await expect(rules.getByLabel('Places in each slot')).toHaveAccessibleDescription(/1 to 200/);
  await expect(dayRow(page, 'Tuesday')).toContainText('1 to 200');
  await rules.getByLabel('Places in each slot').fill('1');
  await save(page, doctor.name);

  const release = { daysBefore: 0, at: '08:00' };
  expect(await shiftsOf(clinic, doctor)).toEqual([
    { weekdays: [1, 2], start: '09:00', end: '09:30', label: 'Urgent', release },
    { weekdays: [1, 2, 3], start: '09:30', end: '10:00' },
    { weekdays: [3], start: '09:00', end: '09:30' },
  ]);
  expect(await labels()).toEqual(['Urgent', 'Urgent', 'Urgent', '', '', '']);
  await button(toast(page), 'Undo').click();
  await expect.poll(labels).toEqual(['', '', '', '', '', '']);
});

test('opening and saving a calendar loses none of its rules', async ({ clinic, open }) => {
  const type = await clinic.manager.send('POST', 'visit-types', {
    name: 'Kept',
    minutes: 10,
    resourceIds: [(await clinic.addDoctor()).id],
  });
  const shifts = [
    { weekdays: [1, 4], start: '09:00', end: '12:00', visitTypeIds: [type.id], online: false },
    { weekdays: [2], start: '09:00', end: '12:00', from: clinic.day(3), everyWeeks: 3 },
    { weekdays: [3], start: '22:00', end: '06:00', release: { daysBefore: 2, at: '07:30' } },
    { weekdays: [6], start: '09:00', end: '10:00', to: clinic.day(9), places: 4, slotMinutes: 10 },
  ];
  const doctor = await clinic.addDoctor({ shifts });
  const page = await open(MANAGER, 'settings/rota', PHONE);
  await button(page, doctor.name).click();
  await expect(dayRow(page, 'Thursday')).toContainText('Only Kept · Staff only');
  await openRules(page, 'Monday');
  await expectAccessible(page);
  await page.getByLabel('Title').fill('Nurse');
  await save(page, doctor.name);

  await expect(page.getByRole('listitem').filter({ hasText: doctor.name })).toContainText('Nurse');
  const saved = await shiftsOf(clinic, doctor);
  expect(saved.toSorted((a, b) => a.weekdays[0] - b.weekdays[0])).toEqual(shifts);
});

test('hours that were edited before their date was chosen do not apply at once', async ({
  clinic,
  open,
}) => {
  const monday = { weekdays: [1], start: '09:00', end: '10:00' };
  const doctor = await clinic.addDoctor({ shifts: [monday] });
  const page = await open(MANAGER, 'settings/rota');
  await button(page, doctor.name).click();
  await dayRow(page, 'Monday').getByLabel('Shift 1 ends').fill('08:00');
  await expect(dayRow(page, 'Monday')).toContainText('Ends the next day');
  await dayRow(page, 'Monday').getByLabel('Shift 1 ends').fill('12:00');
  await button(page, 'Change the hours from a date…').click();
  await page.getByLabel('New hours from').fill(clinic.day(7));
  await expect(page.getByLabel('apply only from that day')).toBeChecked();

  await button(page, 'Save').click();
  await expect(button(page, `From ${words.date(clinic.day(7))}`)).toBeFocused();
  await expect(button(page, 'See what changes')).toBeInViewport();
  await save(page, doctor.name);
  expect(await shiftsOf(clinic, doctor)).toEqual([
    { ...monday, to: clinic.day(7) },
    { ...monday, end: '12:00', from: clinic.day(7) },
  ]);
});

test('hours change from a date, and a rotation keeps its weeks', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor({
    shifts: [
      { weekdays: [1], start: '09:00', end: '10:00' },
      { weekdays: [5], start: '09:00', end: '10:00', from: clinic.day(4), everyWeeks: 2 },
    ],
  });
  await clinic.fill(doctor, 28);
  const page = await open(MANAGER, 'settings/rota');
  await button(page, doctor.name).click();
  await button(page, 'Change the hours from a date…').click();
  await page.getByLabel('New hours from').fill(clinic.day(-30));
  await button(page, 'Edit the new hours').click();
  await expect(page.getByLabel('New hours from')).toHaveAccessibleDescription(/later date/);
  await page.getByLabel('New hours from').fill(clinic.day(9));
  await button(page, 'Edit the new hours').click();
  await expect(button(page, `From ${words.date(clinic.day(9))}`)).toBeFocused();
  await dayRow(page, 'Monday').getByLabel('Shift 1 starts').fill('14:00');
  await dayRow(page, 'Monday').getByLabel('Shift 1 ends').fill('15:00');

  const coming = (day) =>
    page.locator('db-coming-weeks li', { hasText: words.shortDay(clinic.day(day)) });
  await expect(coming(7)).toContainText('9:00am–10:00am');
  await expect(coming(11)).toContainText('Off');
  await expect(coming(14)).toContainText('2:00pm–3:00pm');
  await expect(coming(18)).toContainText('9:00am–10:00am');
  await expect(page.getByLabel(/^Redo the future free slots: delete 2 /)).toBeChecked();
  await expectAccessible(page);
  await save(page, doctor.name);

  const starts = (await clinic.slotsOf(doctor)).map(({ start }) => start.slice(0, 16));
  expect(starts.filter((start) => start >= clinic.monday)).toEqual([
    `${clinic.day(0)}T09:00`,
    `${clinic.day(4)}T09:00`,
    `${clinic.day(7)}T09:00`,
    `${clinic.day(14)}T14:00`,
    `${clinic.day(18)}T09:00`,
    `${clinic.day(21)}T14:00`,
  ]);

  await button(page, doctor.name).click();
  await button(page, `From ${words.date(clinic.day(9))}`).click();
  await button(page, 'Remove these hours').click();
  await save(page, doctor.name);
  expect(await shiftsOf(clinic, doctor)).toEqual(doctor.shifts);
});

test('a meeting repeats, rebooks under every date, and changes from one date on', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({
    shifts: [{ weekdays: [3], start: '09:00', end: '13:00' }],
  });
  const slots = await clinic.fill(doctor, 49);
  for (const [name, day, time] of [
    ['Ann', 16, '09:00'],
    ['Bob', 23, '10:00'],
    ['Cy', 44, '10:00'],
  ] as const) {
    const slot = slots.find(({ start }) => start.startsWith(`${clinic.day(day)}T${time}`));
    await clinic.book(await clinic.addPatient(`${name} Meeting`), slot);
  }
  const meetings = async () =>
    (
      await clinic.manager.list(
        `blocks?resourceId=${doctor.id}&from=${clinic.monday}&to=${clinic.day(60)}`,
      )
    )
      .filter(({ title }) => title === 'Supervision')
      .map(({ end }) => end.slice(0, 16));

  const page = await open(MANAGER, 'settings/leave');
  const toRebook = page.locator('db-rebooking-list .records li');
  await button(page, 'Block time').click();
  await page.getByLabel('Whose time').selectOption({ label: doctor.name });
  await page.getByLabel('Title').fill('Supervision');
  await page.getByLabel('First day').fill(clinic.day(2));
  await page.getByLabel('From', { exact: true }).fill('09:00');
  await page.getByLabel('Until').fill('10:00');
  await page.getByLabel('Repeats').selectOption('Every 2 weeks');
  await button(page, 'Block this time').click();
  await expect(page.getByLabel('Last repeat by')).toHaveAccessibleDescription(/repeats end/);
  await page.getByLabel('Last repeat by').fill(clinic.day(44));
  await expect(toRebook).toHaveText([/Ann Meeting/]);
  await expectAccessible(page);
  await toRebook.getByRole('combobox').selectOption('Cancel the appointment');
  await button(page, 'Cancel 1 appointment').click();

  const row = page.locator('.records > li', { hasText: doctor.name });
  await button(row, '3 more dates').click();
  await button(row, new RegExp(`^${words.shortDay(clinic.day(30))}`)).click();
  await page.getByLabel('Until').fill('11:00');
  await expect(page.getByText('No appointments are in this time.')).toBeVisible();
  await page.getByLabel('This and the later ones').check();
  await expect(toRebook).toHaveText([/Cy Meeting/]);
  await button(page, 'Move 1 patient').click();
  await expect(toast(page)).toContainText('Block changed. Rebooked: 1.');
  const ends = [
    [2, 10],
    [16, 10],
    [30, 11],
    [44, 11],
  ].map(([day, hour]) => `${clinic.day(day)}T${hour}:00`);
  expect(await meetings()).toEqual(ends);

  await button(row, new RegExp(`^${words.shortDay(clinic.day(16))}`)).click();
  await button(page, 'Remove block').click();
  await expect.poll(meetings).toEqual(ends.toSpliced(1, 1));
  await button(row, new RegExp(`^${words.shortDay(clinic.day(30))}`)).click();
  await page.getByLabel('This and the later ones').check();
  await button(page, 'Remove this and the later ones').click();
  await expect.poll(meetings).toEqual(ends.slice(0, 1));
});

import type { Page } from '@playwright/test';
import { type Clinic, words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import {
  box,
  button,
  drag,
  expectAccessible,
  pointInGrid,
  pointInTimeline,
  pointOn,
  toast,
  chooseFromMore,
  panel,
} from './support/screens.js';

const MANAGER = { role: 'manager' };
const RECEPTION = { role: 'reception' };
const MORNING = { weekdays: [1], start: '09:00', end: '12:00' };

/** A department of their own, so that the timeline can be filtered to a test's calendars. */
async function team(clinic: Clinic, name: string) {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', { name });
  return {
    timeline: `manager?date=${clinic.monday}&filter=${name}`,
    addDoctor: (details = {}) =>
      clinic.addDoctor({ departmentId, slotMinutes: 30, shifts: [MORNING], ...details }),
    addRoom: (name: string) =>
      clinic.manager.send('POST', 'resources', {
        kind: 'facility',
        name,
        departmentId,
        shifts: [],
      }),
  };
}

async function bookNew(clinic: Clinic, name: string, slot, more = {}) {
  return clinic.book(await clinic.manager.send('POST', 'patients', { name }), slot, more);
}

function freeAt(page: Page, clinic: Clinic, { name }, time: string, day = 0) {
  return box(page, `${name}: Free, ${words.day(clinic.day(day))}, ${time}`);
}

function dialogNamed(page: Page, name: string | RegExp) {
  return page.getByRole('dialog', { name });
}

async function typeNewPatient(page: Page, name: string) {
  await page.getByRole('combobox', { name: 'Patient' }).fill(name);
  await page.getByRole('option', { name: `Add “${name}” as a new patient` }).click();
}

async function startsOf(clinic: Clinic, doctor) {
  return (await clinic.appointmentsOf(doctor))
    .filter(({ status }) => status !== 'cancelled')
    .map(({ start }) => start.slice(11, 16));
}

test('staff filter by site, the choice is kept, and a closure covers only its site', async ({
  clinic,
  open,
}) => {
  const site = await clinic.manager.send('POST', 'sites', { name: 'Quayside', address: '1 Quay' });
  const { timeline, addDoctor } = await team(clinic, 'Sited');
  const both = await addDoctor({
    title: 'Nurse',
    shifts: [
      { ...MORNING, end: '10:00' },
      { ...MORNING, start: '10:00', siteId: site.id },
    ],
  });
  const home = await addDoctor();
  const slots = await clinic.fill(both);
  await bookNew(clinic, 'Mona Main', slots[0]);
  await bookNew(clinic, 'Quinn Quay', slots[2]);

  const page = await open(RECEPTION, `${timeline}&hours=all`);
  const row = (doctor) => page.locator('.row-name', { hasText: doctor.name });
  await expect(row(both)).toContainText('Nurse');
  await expect(box(page, `${both.name}: Mona Main`)).toBeVisible();
  await page.getByLabel('Site').selectOption({ label: 'Quayside' });
  await expect(page).toHaveURL(new RegExp(`site=${site.id}`));
  await expect(box(page, `${both.name}: Quinn Quay`)).toBeVisible();
  await expect(box(page, `${both.name}: Mona Main`)).toHaveCount(0);
  await expect(row(home)).toHaveCount(0);
  await expect(page.locator('.cell-note')).toHaveText(/^At /);
  await page.goBack();
  await expect(row(home)).toBeVisible();

  await page.goto(`desk?view=list&date=${clinic.monday}`);
  await expect(page).toHaveURL(new RegExp(`site=${site.id}`));
  await expect(page.locator('db-day-queue li')).toHaveText(/Quinn Quay.*\(Nurse\).*Quayside/);
  await button(page, 'Quinn Quay').click();
  await expect(panel(page)).toContainText('Site: Quayside');
  await expectAccessible(page);

  // Another account in the same browser has its own choice.
  await page.request.post('api/demo/sign-in', {
    data: MANAGER,
    headers: { origin: new URL(clinic.url).origin },
  });
  await page.goto(timeline);
  await expect(row(home)).toBeVisible();
  const closure = { title: 'Flooded', siteId: site.id, start: clinic.monday, end: clinic.day(1) };
  await clinic.manager.send('POST', 'blocks', closure);
  const times = `Blocked, ${words.day(clinic.monday)}, 10:00 am – 12:00 pm`;
  await expect(box(page, `${both.name}: Flooded, ${times}`)).toBeVisible();
  await expect(box(page, `${home.name}: Flooded`)).toHaveCount(0);

  const own = await open(both, `doctor?date=${clinic.monday}`);
  await expect(own.locator('.day-note')).toContainText('Quayside');
  await expect(box(own, `Flooded, ${times}`)).toBeVisible();
  await own.getByLabel('Site').selectOption({ index: 1 });
  await expect(box(own, 'Quinn Quay')).toHaveCount(0);
  await expect(box(own, 'Mona Main')).toBeVisible();
});

test('a calendar follows dated and rotating shifts, and their own slot length', async ({
  clinic,
  open,
}) => {
  const { timeline, addDoctor } = await team(clinic, 'Rotating');
  const friday = { ...MORNING, weekdays: [5], from: clinic.monday, everyWeeks: 2, slotMinutes: 10 };
  const doctor = await addDoctor({ shifts: [friday, { ...MORNING, from: clinic.day(7) }] });
  await clinic.fill(doctor, 14);

  const own = await open(doctor, 'doctor?view=day');
  await expect(box(own, `Free, ${words.day(clinic.day(4))}, 9:00 am – 9:10 am`)).toBeVisible();

  const page = await open(MANAGER, timeline);
  const days = page.locator('.scheduler_default_timeheadergroup');
  await expect(days).toHaveText([new RegExp(words.shortDay(clinic.day(4)))]);
  const columns = page.locator('[data-start]');
  await expect(columns.nth(1)).toHaveText('9:30 am');
  await page.goto(timeline.replace(clinic.monday, clinic.day(7)));
  await expect(days).toHaveText([new RegExp(words.shortDay(clinic.day(7)))]);
  await expect(columns.nth(1)).toHaveText('10 am');
});

test('booking or moving over a rule warns, names the rule, and may go on', async ({
  clinic,
  open,
}) => {
  const { timeline, addDoctor } = await team(clinic, 'Reserving');
  const doctor = await addDoctor();
  const type = await clinic.manager.send('POST', 'visit-types', {
    name: 'Wound check',
    minutes: 30,
    resourceIds: [doctor.id],
  });
  await clinic.manager.send('PATCH', `resources/${doctor.id}`, {
    shifts: [
      { ...MORNING, end: '10:00', label: 'Urgent', release: { daysBefore: 0, at: '08:00' } },
      { ...MORNING, start: '10:00', end: '11:00', visitTypeIds: [type.id] },
      { ...MORNING, start: '11:00', online: false },
    ],
  });
  await clinic.fill(doctor);
  const page = await open(RECEPTION, timeline);
  const warning = dialogNamed(page, 'This time is reserved');

  await expect(freeAt(page, clinic, doctor, '9:00 am')).toContainText('Urgent');
  await freeAt(page, clinic, doctor, '9:00 am').click();
  await expect(page.getByRole('dialog')).toContainText('Opens at 8:00 am on the day');
  await expect(button(page, 'Change rules')).toHaveCount(0);
  await typeNewPatient(page, 'Early Bird');
  await page.getByLabel('Type of visit').selectOption({ label: 'General appointment' });
  await button(page, 'Book patient').click();
  await expect(warning).toContainText(
    `“Urgent”. It is kept until ${words.day(clinic.monday)}, 8:00 am.`,
  );
  await expectAccessible(page);
  await button(warning, 'Go back').click();
  await expect(warning).toHaveCount(0);
  expect(await startsOf(clinic, doctor)).toEqual([]);
  await button(page, 'Book patient').click();
  await button(warning, 'Book anyway').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  const dragTo = async (time: string) =>
    drag(
      page,
      await pointOn(box(page, `${doctor.name}: Early Bird`)),
      await pointOn(freeAt(page, clinic, doctor, time)),
    );
  await dragTo('10:00 am');
  await expect(warning).toContainText('It is only for Wound check.');
  await button(warning, 'Move anyway').click();
  await expect(freeAt(page, clinic, doctor, '9:00 am')).toBeVisible();
  await expect(warning).toHaveCount(0);
  await dragTo('11:00 am');
  await expect.poll(() => startsOf(clinic, doctor)).toEqual(['11:00']);
});

test('rules change on a dragged range, on one slot and from a phone, and undo', async ({
  clinic,
  open,
}) => {
  const { timeline, addDoctor } = await team(clinic, 'Ruling');
  const doctor = await addDoctor();
  await clinic.fill(doctor);
  const labels = async () => (await clinic.slotsOf(doctor)).map(({ label }) => label);
  const page = await open(MANAGER, timeline);
  const slot = (time: string) => freeAt(page, clinic, doctor, time);
  const dialog = dialogNamed(page, 'Change slot rules');

  await button(page, 'Set rules').click();
  await drag(page, await pointOn(slot('9:30 am')), await pointOn(slot('10:00 am')));
  await dialog.getByRole('textbox', { name: 'Label' }).fill('Urgent');
  await expectAccessible(page);
  await button(dialog, 'Change 2 slots').click();
  await expect(slot('10:00 am')).toContainText('Urgent');
  expect(await labels()).toEqual(['', 'Urgent', 'Urgent', '', '', '']);

  await button(page, 'Fill').click();
  await slot('11:30 am').click();
  await button(page, 'Change rules').click();
  await dialog.getByLabel('Places in each slot').fill('4');
  await button(dialog, 'Change 1 slot').click();
  await expect(slot('11:30 am')).toContainText('0 of 4');
  await button(page, /^Undo: /).click();
  await expect(slot('11:30 am')).not.toContainText('0 of 4');

  const phone = await open(doctor, `doctor?date=${clinic.monday}`, PHONE);
  await button(phone, 'More').tap();
  await phone.getByRole('menuitem', { name: 'Change slot rules' }).tap();
  await phone.getByLabel('Until').fill('10:00');
  await phone.getByRole('combobox', { name: 'Who can book' }).selectOption({ label: 'Staff only' });
  await button(phone, 'Change 2 slots').tap();
  await expect(toast(phone)).toContainText('Rules changed on 2 slots.');
  expect((await clinic.slotsOf(doctor)).slice(0, 3)).toMatchObject([
    { online: false, label: '' },
    { online: false, label: 'Urgent' },
    { online: true, label: 'Urgent' },
  ]);
});

test('an extra shift is added by a drag outside the hours, or by keyboard', async ({
  clinic,
  open,
}) => {
  const { timeline, addDoctor } = await team(clinic, 'Extra');
  const doctor = await addDoctor();
  const page = await open(MANAGER, `${timeline}&hours=all&zoom=75`);
  const cell = (clock: string) => pointInTimeline(page, doctor.name, `${clinic.monday}T${clock}`);

  await drag(page, await cell('12:00'), await cell('13:00'));
  await page.getByLabel('Minutes in a slot').fill('20');
  await page.getByLabel('Label').fill('Catch-up');
  await expectAccessible(page);
  await button(page, 'Add shift').click();
  await expect(toast(page)).toContainText('12:00 pm, with 6 slots.');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await button(page, 'More').press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Add an extra shift' })).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByLabel('Start').fill('12:00');
  await page.getByLabel('End').press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('has slots');
  await page.getByLabel('Start').fill('18:00');
  await page.getByLabel('End').press('Enter');
  await expect(toast(page)).toContainText('6:00 pm, with 4 slots.');

  const own = await open(doctor, `doctor?date=${clinic.monday}`);
  await drag(
    own,
    await pointInGrid(own, clinic.day(1), 10),
    await pointInGrid(own, clinic.day(1), 11.4),
  );
  await button(own, 'Add shift').click();
  await expect(toast(own)).toContainText('10:00 am, with 3 slots.');
});

test('a visit shows on its room and second person, swaps, and keeps its doctor', async ({
  clinic,
  open,
}) => {
  const { timeline, addDoctor, addRoom } = await team(clinic, 'Needing');
  const [doctor, nurse] = [await addDoctor(), await addDoctor()];
  const rooms = [await addRoom('Room Alder'), await addRoom('Room Birch')];
  const { id: visitTypeId } = await clinic.manager.send('POST', 'visit-types', {
    name: 'Mole removal',
    minutes: 30,
    resourceIds: [doctor.id],
    needs: [rooms.map(({ id }) => id), [nurse.id]],
  });
  await clinic.fill(nurse);
  const visit = await bookNew(clinic, 'Molly Mole', (await clinic.fill(doctor))[0], {
    visitTypeId,
  });
  const [first, second] = visit.otherResourceIds[0] === rooms[0].id ? rooms : rooms.toReversed();
  const saved = () => clinic.manager.send('GET', `appointments/${visit.id}`);

  const page = await open(RECEPTION, timeline);
  const on = ({ name }) => box(page, `${name}: Molly Mole`);
  const rowOf = async ({ name }) => (await pointOn(page.locator('.row-name', { hasText: name }))).y;
  await expect(on(nurse)).toBeVisible();
  await on(first).click();
  await expect(page.getByRole('dialog')).toContainText(`Also takes: ${first.name}, ${nurse.name}`);
  await page.getByLabel('Room', { exact: true }).selectOption(second.id);
  await expectAccessible(page);
  await button(page, 'Swap').click();
  await expect(on(first)).toHaveCount(0);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  let from = await pointOn(on(second));
  await drag(page, from, { ...from, y: await rowOf(first) });
  await expect(on(first)).toBeVisible();
  from = await pointOn(on(doctor));
  await drag(page, from, { ...from, y: await rowOf(second) });
  await expect(toast(page)).toContainText(`${second.name} cannot take this visit over.`);
  from = await pointOn(on(first));
  await drag(page, from, {
    ...from,
    x: (await pointOn(freeAt(page, clinic, doctor, '10:00 am'))).x,
  });
  await expect(toast(page)).toContainText('Moved: Molly Mole');
  expect(await saved()).toMatchObject({
    resourceId: doctor.id,
    start: expect.stringContaining('T10:00'),
    otherResourceIds: [first.id, nurse.id],
  });

  const own = await open(nurse, `doctor?date=${clinic.monday}`);
  await drag(own, await pointOn(box(own, 'Molly Mole')), await pointInGrid(own, clinic.monday, 11));
  await expect(toast(own)).toContainText('This is a colleague’s visit.');
  await box(own, 'Molly Mole').click();
  await expect(own.getByRole('dialog')).toContainText(`To change it, ask ${doctor.name}`);
  await expect(own.getByRole('dialog').getByRole('button')).toHaveAccessibleName('Close');
  expect((await saved()).start).toContain('T10:00');
});

test('a group is one box, and books, moves and cancels as one', async ({ clinic, open }) => {
  const { timeline, addDoctor } = await team(clinic, 'Grouping');
  const doctor = await addDoctor({ shifts: [{ ...MORNING, places: 3, label: 'Flu' }] });
  const [slot] = await clinic.fill(doctor);
  for (const name of ['Ann Jab', 'Bob Jab']) await bookNew(clinic, name, slot);
  const page = await open(RECEPTION, timeline);
  const group = box(page, `${doctor.name}: Group`);

  await expect(group).toHaveText(/2 of 3\s*Flu/);
  await group.click();
  await button(page, 'Book another patient').click();
  await typeNewPatient(page, 'Cy Jab');
  await button(page, 'Book patient').click();
  await expect(dialogNamed(page, 'Flu: 3 of 3').getByRole('listitem')).toHaveText([
    /Ann/,
    /Bob/,
    /Cy/,
  ]);
  await expect(button(page, 'Book another patient')).toHaveCount(0);
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Close').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(group).toHaveText(/3 of 3\s*Flu/);

  await drag(page, await pointOn(group), await pointOn(freeAt(page, clinic, doctor, '10:00 am')));
  await expect(button(page, 'Move 3 patients')).toBeVisible();
  expect(await startsOf(clinic, doctor)).toEqual(['09:00', '09:00', '09:00']);
  await button(page, 'Move 3 patients').click();
  await expect.poll(() => startsOf(clinic, doctor)).toEqual(['10:00', '10:00', '10:00']);

  await group.click();
  await page.getByText('Move the whole group').click();
  await page.getByLabel('Start').fill('11:00');
  await button(page, 'Move group…').click();
  await button(page, 'Move 3 patients').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await box(page, `${doctor.name}: Group, 3 of 3, ${words.day(clinic.monday)}, 11:00 am`).click();
  await page.getByText('Cancel the whole group').click();
  await button(page, 'Cancel group…').click();
  await button(page, 'Cancel 3 patients').click();
  await expect(group).toHaveCount(0);
  await button(page, /^Undo: /).click();
  await expect(group).toHaveText(/3 of 3/);
  expect(await startsOf(clinic, doctor)).toEqual(['11:00', '11:00', '11:00']);
});

test('the desk checks a group in from its list', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor({ shifts: [] });
  // It starts within the minute, so that its patients can arrive.
  const now = Date.parse((await clinic.manager.send('GET', 'clinic')).now);
  const [start, end] = [now, now + 1_800_000].map((time) =>
    new Date(time - (time % 60_000)).toISOString(),
  );
  const slot = await clinic.manager.send('POST', 'slots', {
    resourceId: doctor.id,
    start,
    end,
    places: 7,
  });
  for (const name of ['Ann Here', 'Bob Late']) await bookNew(clinic, name, slot);

  const page = await open(RECEPTION, `desk?view=list&date=${slot.start.slice(0, 10)}`);
  await button(page, 'Group: 2 of 7').first().click();
  const row = panel(page).getByRole('listitem').filter({ hasText: 'Ann Here' });
  await button(row, 'Arrived').click();
  await expect(row.locator('db-status-badge')).toHaveText('Arrived');
  expect((await clinic.appointmentsOf(doctor)).map(({ status }) => status).sort()).toEqual([
    'arrived',
    'confirmed',
  ]);
});

test('a visit is squeezed in from the desk, a refused drag or a refused move', async ({
  clinic,
  open,
}) => {
  const { timeline, addDoctor } = await team(clinic, 'Squeezing');
  const doctor = await addDoctor({ shifts: [{ ...MORNING, end: '11:00' }] });
  for (const [index, slot] of (await clinic.fill(doctor)).entries())
    await bookNew(clinic, `${['Ann', 'Bob', 'Cy', 'Di'][index]} Full`, slot);

  const page = await open(RECEPTION, `desk?view=list&date=${clinic.monday}`);
  await chooseFromMore(page, 'Squeeze in');
  const dialog = page.getByRole('dialog');
  await typeNewPatient(page, 'Emma Urgent');
  await dialog.getByRole('combobox', { name: 'With' }).selectOption(doctor.id);
  await dialog.getByLabel('Start').fill('09:00');
  await expect(dialog).toContainText('It overlaps Ann Full');
  await expectAccessible(page);
  await button(dialog, 'Squeeze in').click();
  await expect(page.locator('db-day-queue li', { hasText: 'Emma Urgent' })).toContainText(
    'Squeezed in',
  );

  await page.goto(timeline);
  const on = (name: string) => box(page, `${doctor.name}: ${name}`);
  await drag(page, await pointOn(on('Di Full')), await pointOn(on('Bob Full')));
  await expect(toast(page)).toContainText('Bob Full');
  await button(toast(page), 'Squeeze in').click();
  await expect(on('Di Full')).toHaveClass(/squeezed/);

  const own = await open(doctor, `doctor?date=${clinic.monday}&view=day`);
  const [ann, emma] = [
    await pointOn(box(own, 'Ann Full'), 0.5, 0.9),
    await pointOn(box(own, 'Emma Urgent'), 0.5, 0.9),
  ];
  expect(Math.abs(ann.x - emma.x)).toBeGreaterThan(100);
  await box(own, 'Cy Full').click();
  await own.getByLabel('Start').fill('09:45');
  await button(own, 'Move appointment').click();
  await button(own, 'Squeeze in').click();
  await expect(toast(own)).toContainText('Squeezed in: Cy Full');
  expect(await startsOf(clinic, doctor)).toEqual(['09:00', '09:00', '09:30', '09:30', '09:45']);
});

test('phone and video visits are marked, and a video visit can be joined', async ({
  clinic,
  open,
}) => {
  await clinic.manager.send('PATCH', 'clinic', { videoUrl: 'https://meet.example/{room}' });
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor);
  const visits = [];
  for (const [index, mode] of ['phone', 'video'].entries()) {
    const type = { name: `Talk by ${mode}`, minutes: 60, mode, resourceIds: [doctor.id] };
    const { id: visitTypeId } = await clinic.manager.send('POST', 'visit-types', type);
    visits.push(await bookNew(clinic, `Remote ${mode}`, slots[index], { visitTypeId }));
  }

  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await expect(box(page, 'Remote phone').locator('[data-mark=phone]')).toBeVisible();
  await box(page, 'Remote video').click();
  await expect(page.getByRole('dialog')).toContainText('By video');
  const join = page.getByRole('link', { name: /^Join/ });
  await expect(join).toHaveAttribute('href', visits[1].videoUrl);
  await expect(join).toHaveAttribute('target', '_blank');
  await expect(join).toHaveAttribute('rel', 'noopener noreferrer');

  const phone = await open(doctor, `doctor?date=${clinic.monday}`, PHONE);
  await expect(phone.getByRole('listitem').filter({ hasText: 'Remote phone' })).toContainText(
    'By phone',
  );
  await expect(phone.getByRole('link', { name: /^Join/ })).toHaveCount(1);
  await expectAccessible(phone);
});

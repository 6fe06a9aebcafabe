import { addMinutes, clockOf, dateOf, minutesOfClock } from '../src/contract/wall-clock.js';
import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import {
  box,
  button,
  drag,
  expectAccessible,
  freeBox,
  pointInGrid,
  pointInTimeline,
  pointOn,
  toast,
} from './support/screens.js';

const MANAGER = { role: 'manager' };
const NAME = 'Margaret Okonkwo';
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];

/** A doctor whose Monday is full of slots, and starts with a visit. */
async function workingDay(clinic, details = {}, visit = {}) {
  const doctor = await clinic.addDoctor(details);
  const slots = await clinic.fill(doctor);
  const patient = await clinic.addPatient(NAME);
  return {
    doctor,
    slots,
    patient,
    visit: await clinic.book(patient, slots[0], visit),
    calendar: `doctor?date=${clinic.monday}`,
    timeline: `manager?date=${clinic.monday}&filter=${doctor.name}`,
  };
}

/** The text of a box that is drawn whole, and neither cut off nor out of sight. */
function legibleText(found) {
  return found.locator('.box-open').evaluate((open) => {
    const frame = open.getBoundingClientRect();
    return [...open.querySelectorAll('span')]
      .filter((span) => {
        const { right, bottom } = span.getBoundingClientRect();
        const isInside = right <= frame.right + 1 && bottom <= frame.bottom + 1;
        return isInside && span.scrollWidth <= span.clientWidth;
      })
      .map((span) => span.textContent)
      .join(' ');
  });
}

const heightOf = async (found) => (await found.boundingBox())?.height;
const startsOf = (rows) => rows.map(({ start }) => start.slice(0, 16));

for (const slotMinutes of [5, 10, 60]) {
  test(`every calendar opens on a whole name in a slot of ${slotMinutes} minutes`, async ({
    clinic,
    open,
  }) => {
    const { doctor, calendar, timeline } = await workingDay(clinic, { slotMinutes });
    for (const [person, path, label, options] of [
      [MANAGER, `${timeline}&hours=all`, `${doctor.name}: ${NAME}`, PHONE],
      [doctor, calendar, NAME, { colorScheme: 'dark' }],
      [doctor, `${calendar}&view=day`, NAME, { viewport: { width: 1024, height: 768 } }],
    ]) {
      const page = await open(person, path, options);
      await expect(box(page, label)).toBeInViewport();
      await expect.poll(() => legibleText(box(page, label))).toContain(NAME);
      await expect(page.locator('.box button:not(.box-open)')).toHaveCount(0);
      await expectAccessible(page);
      await page.close();
    }
  });
}

test('the zoom is in the address, and keeps the time that is on show', async ({ clinic, open }) => {
  const { doctor, calendar, timeline } = await workingDay(clinic, { slotMinutes: 10 });
  const page = await open(doctor, `${calendar}&view=day`);
  const afternoon = freeBox(page, clinic.monday, '3:00 pm');
  await afternoon.evaluate((slot) => slot.scrollIntoView({ block: 'center' }));
  await button(page, 'Zoom in').click();
  await expect.poll(() => heightOf(afternoon)).toBe(48);
  await expect(afternoon).toBeInViewport();
  await page.reload();
  await expect.poll(() => heightOf(afternoon)).toBe(48);

  const wide = await open(MANAGER, `${timeline}&zoom=50`);
  const visit = box(wide, `${doctor.name}: ${NAME}`);
  await expect.poll(async () => (await visit.boundingBox())?.width).toBe(52);
  await button(wide, 'Zoom out').click();
  await expect(wide).toHaveURL(/zoom=25/);
  await expect.poll(async () => (await visit.boundingBox())?.width).toBe(26);
  await expect(button(wide, 'Zoom out')).toBeDisabled();
});

test('during working hours a calendar opens at now, and has a line for it', async ({
  clinic,
  open,
}) => {
  const shifts = [
    { weekdays: EVERY_DAY, start: '00:00', end: '12:00' },
    { weekdays: EVERY_DAY, start: '12:00', end: '00:00' },
  ];
  const doctor = await clinic.addDoctor({ slotMinutes: 10, shifts });
  const page = await open(doctor, 'doctor?view=day');
  const line = page.locator('.now-line');
  await expect(line).toBeInViewport();

  const { now } = await clinic.manager.send('GET', 'clinic');
  const midnight = await pointOn(page.locator('.calendar_default_rowheader').first(), 0);
  const minutes = (((await pointOn(line, 0)).y - midnight.y) / 192) * 60;
  // The day may have turned since the line was drawn.
  expect((minutesOfClock(clockOf(now)) - minutes + 1441) % 1440).toBeLessThan(4);

  await page.goto(`doctor?view=day&date=${dateOf(addMinutes(now, 2 * 1440))}`);
  await expect(page.locator('.calendar_default_main')).toBeVisible();
  await expect(line).toHaveCount(0);

  const timeline = await open(MANAGER, `manager?filter=${doctor.name}`);
  await expect(timeline.locator('.now-line')).toBeInViewport();
});

test('the doctor’s day shows the type and the reason, and says what the dots mean', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({ slotMinutes: 10 });
  const type = { name: 'Wound check', minutes: 10, resourceIds: [doctor.id] };
  const { id: visitTypeId } = await clinic.manager.send('POST', 'visit-types', type);
  const [slot] = await clinic.fill(doctor);
  await clinic.book(await clinic.addPatient(NAME), slot, { visitTypeId, reason: 'Stitches out' });

  const page = await open(doctor, `doctor?date=${clinic.monday}&view=day`);
  await expect.poll(() => legibleText(box(page, NAME))).toContain('Wound check Stitches out');
  const timeline = await open(MANAGER, `manager?date=${clinic.monday}&filter=${doctor.name}`);
  for (const shown of [page, timeline])
    await expect(shown.getByRole('list', { name: 'Visit types' })).toHaveText('Wound check');
});

test('Delete removes a free slot but no visit, and Undo brings it back', async ({
  clinic,
  open,
}) => {
  const { doctor, calendar } = await workingDay(clinic);
  const page = await open(doctor, calendar);
  const slot = freeBox(page, clinic.monday, '10:00 am');
  await box(page, NAME).locator('.box-open').press('Delete');
  await slot.locator('.box-open').press('Backspace');
  await expect(slot).toHaveCount(0);
  await button(toast(page), 'Undo').click();
  await expect(slot).toBeVisible();
  await expect(box(page, `${NAME}, Confirmed`)).toBeVisible();
});

test('a click on closed time makes no slot until it is asked for', async ({ clinic, open }) => {
  const shifts = [{ weekdays: [1, 2], start: '09:30', end: '12:30' }];
  const { doctor, slots, calendar, timeline } = await workingDay(clinic, { shifts });

  const wide = await open(MANAGER, timeline);
  const beforeWork = await pointInTimeline(wide, doctor.name, `${clinic.day(1)}T09:00`);
  await wide.mouse.click(beforeWork.x, beforeWork.y);
  await expect(button(wide.getByRole('dialog'), 'Add shift')).toBeVisible();

  const page = await open(doctor, calendar);
  const sunday = await pointInGrid(page, clinic.day(6), 10);
  await page.mouse.click(sunday.x, sunday.y);
  await expect(page.getByRole('dialog')).toContainText('outside your working hours');
  expect(await clinic.slotsOf(doctor)).toHaveLength(slots.length);
  await button(page, 'Add slot').click();
  await expect(freeBox(page, clinic.day(6), '10:00 am')).toBeVisible();
});

test('a drag to a day off asks first, and one to an extra slot does not', async ({
  clinic,
  open,
}) => {
  const { doctor, calendar } = await workingDay(clinic);
  const saturday = clinic.day(5);
  const extra = { start: `${saturday}T09:00`, end: `${saturday}T10:00` };
  await clinic.manager.send('POST', 'slots', { resourceId: doctor.id, ...extra });
  const page = await open(doctor, calendar);
  const dragTo = async (date, hour) =>
    drag(page, await pointOn(box(page, NAME)), await pointInGrid(page, date, hour));
  const expectVisitAt = (start) =>
    expect.poll(async () => startsOf(await clinic.appointmentsOf(doctor))).toEqual([start]);

  await dragTo(clinic.day(6), 10.5);
  const question = page.getByRole('dialog', { name: 'This is outside working hours' });
  await expect(question).toContainText(
    `${doctor.name} is not working on ${words.day(clinic.day(6))}`,
  );
  await expect(question).toContainText(`${NAME} is given that time, and is told of it.`);
  await expectAccessible(page);
  await button(question, 'Go back').click();
  await expect(box(page, `${NAME}, Confirmed, ${words.day(clinic.monday)}`)).toBeVisible();
  await expectVisitAt(`${clinic.monday}T09:00`);
  await expect(question).toHaveCount(0);

  await dragTo(saturday, 9.5);
  await expectVisitAt(extra.start);
  await expect(freeBox(page, saturday, '9:00 am')).toHaveCount(0);

  await dragTo(clinic.day(1), 13.5);
  await expect(question).toContainText(`is outside the hours of ${doctor.name}. They work 9:00`);
  await button(question, 'Move anyway').click();
  await expectVisitAt(`${clinic.day(1)}T13:00`);
});

test('a drag to an off-duty doctor asks first', async ({ clinic, open }) => {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', { name: 'Duty' });
  const { doctor } = await workingDay(clinic, { departmentId });
  const shifts = [{ weekdays: [2], start: '09:00', end: '12:00' }];
  const away = await clinic.addDoctor({ departmentId, shifts });
  const page = await open({ role: 'reception' }, `manager?date=${clinic.monday}&filter=Duty`);
  const from = await pointOn(box(page, `${doctor.name}: ${NAME}`));
  const row = await pointOn(page.locator('.scheduler_default_rowheader', { hasText: away.name }));
  await drag(page, from, { x: from.x, y: row.y });
  await expect(page.getByRole('dialog')).toContainText(`${away.name} is not working on`);
  expect(await clinic.appointmentsOf(away)).toEqual([]);
});

test('a typed move outside the hours asks first, unless it is a home visit', async ({
  clinic,
  open,
}) => {
  const { doctor, slots, calendar } = await workingDay(clinic);
  await clinic.book(await clinic.addPatient('Homer Sample'), slots[5], { address: '1 Test Lane' });
  const page = await open(doctor, calendar);
  const moveTo = async (name, start) => {
    await box(page, name).click();
    await page.getByLabel('Start').fill(start);
    await button(page, 'Move appointment').click();
  };
  await moveTo('Homer Sample', '20:00');
  await expect(toast(page)).toContainText('Moved: Homer Sample');
  await moveTo(NAME, '07:00');
  await button(page, 'Move anyway').click();
  await expect(toast(page)).toContainText(`Moved: ${NAME}`);
});

test('a resize is called a change of length', async ({ clinic, open }) => {
  const { doctor, calendar } = await workingDay(clinic);
  const page = await open(doctor, calendar);
  const resize = async (found, hour) =>
    drag(page, await pointOn(found, 0.97), await pointInGrid(page, clinic.monday, hour));
  await resize(box(page, NAME), 10.4);
  await expect(toast(page)).toContainText(`Length changed: ${NAME}, 9:00 am – 10:30 am`);
  await expect(button(page, /^Undo: Change the length of the visit/)).toBeEnabled();
  await expect(freeBox(page, clinic.monday, '10:00 am')).toHaveCount(0);
  await resize(freeBox(page, clinic.monday, '12:00 pm'), 13.4);
  await expect(toast(page)).toContainText('Slot length changed: 12:00 pm – 1:30 pm.');
});

test('on a phone the timeline folds its options away, and names a site in full', async ({
  clinic,
  open,
}) => {
  const { timeline } = await workingDay(clinic);
  const page = await open(MANAGER, timeline, PHONE);
  await expect(page.locator('.box').first()).toBeVisible();
  const top = await pointOn(page.locator('db-date-nav'), 0);
  expect((await pointOn(page.locator('db-timeline'), 0)).y - top.y).toBeLessThan(150);

  await button(page, 'Options').tap();
  const site = page.getByLabel('Site');
  await site.selectOption({ index: 1 });
  const spare = await site.evaluate((select: HTMLSelectElement) => {
    const { font, paddingLeft, paddingRight } = getComputedStyle(select);
    const pen = Object.assign(document.createElement('canvas').getContext('2d'), { font });
    const room = select.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    return room - pen.measureText(select.selectedOptions[0].text).width;
  });
  expect(spare).toBeGreaterThan(-1);
  await expectAccessible(page);
});

test('the date picker does not take a meeting for a booking', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const [{ start, end }] = await clinic.fill(doctor);
  await clinic.manager.send('POST', 'blocks', {
    resourceId: doctor.id,
    title: 'Meeting',
    start,
    end,
  });
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await expect(button(page, `${words.day(clinic.monday)}: Free`)).toBeVisible();
});

test('the audit trail says that a request awaited confirmation', async ({ clinic, open }) => {
  const { slots, patient } = await workingDay(clinic);
  const { id } = await patient.request(slots[1]);
  await clinic.manager.send('POST', `appointments/${id}/confirm`, {});
  const page = await open(MANAGER, 'reports/audit');
  await expect(page.locator('db-audit-list li').first()).toContainText(
    'Status: awaiting confirmation → confirmed',
  );
});

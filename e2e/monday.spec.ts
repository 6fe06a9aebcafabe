// Reception's morning in a practice of five GPs and two nurses, with 210 visits of ten minutes.
import { addDays, clockOf, dateOf, weekdayOf } from '../src/contract/wall-clock.js';
import { boxAt, choosePatient, cutNames } from './support/diary.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, panel, toast } from './support/screens.js';

const RECEPTION = { role: 'reception' };
const STAFF = ['Dr Ash', 'Dr Birch', 'Dr Cedar', 'Dr Damson', 'Dr Elm', 'Nurse Fir', 'Nurse Gorse'];

test('reception sees every clinician’s day side by side, and reads each name', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const steps = [['arrive'], ['arrive', 'call-in'], ['complete']];
  for (const [index, verbs] of steps.entries()) {
    const { id } = await day.at(STAFF[index], '11:50');
    for (const verb of verbs) await day.api.send('POST', `appointments/${id}/${verb}`);
  }
  const page = await day.open(RECEPTION, 'sign-in/staff');
  await page.getByRole('link', { name: 'Sample Practice' }).click();
  const headings = page.locator('.column-heading strong');
  await expect(headings).toHaveText(STAFF);
  await expect(page.locator('.now-line')).toBeInViewport();
  await expect(page.locator('.box.tone-called')).toHaveCount(1);

  for (const width of [1440, 1024, 390]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await cutNames(page)).toEqual({ of: 210, cut: [] });
    if (width >= 1024) await expect(headings.last()).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  }

  const looks = [];
  for (const word of ['Confirmed', 'Arrived', 'Called in', 'Completed', 'Missed']) {
    const title = page.locator(`.box-open[aria-label*=", ${word}, "] .box-title`).first();
    looks.push(
      await title.evaluate((one) => [
        getComputedStyle(one, '::before').maskImage,
        getComputedStyle(one.parentElement.parentElement).backgroundColor,
      ]),
    );
  }
  expect(new Set(looks.flat()).size).toBe(10);
});

test('a caller is told from a namesake, booked for Tuesday afternoon in 12 keys, and given a card', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const name = 'Morgan Namesake';
  const alert = 'Hard of hearing';
  await day.api.send('POST', 'patients', { name, birthDate: '1951-03-04', number: 'A-1' });
  const caller = await day.api.send('POST', 'patients', {
    ...{ name, birthDate: '1988-06-07', number: 'A-2', address: '2 Orchard Way', alert },
  });
  const page = await day.open(RECEPTION, 'desk');
  const keys = await page.evaluateHandle(() => {
    const pressed = [];
    window.addEventListener('keydown', ({ key }) => pressed.push(key), true);
    return pressed;
  });

  await expect(button(page, 'Find a patient')).toBeVisible();
  await page.keyboard.press('Alt+n');
  await page.getByRole('combobox', { name: 'Patient' }).fill(name);
  await expect(page.getByRole('option', { name: new RegExp(`^${name}`) })).toHaveText([
    /4 Mar 1951.*A-1/,
    /7 Jun 1988.*A-2.*2 Orchard Way/,
  ]);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog').getByRole('note')).toContainText(alert);
  for (const key of ['Tab', 'g', 'Tab', 't', 'u', 'Tab', 'a', 'Enter'])
    await page.keyboard.press(key);
  await expect(toast(page)).toContainText(`Booked: ${name}`);
  expect((await keys.jsonValue()).length).toBeLessThanOrEqual(12);
  const [{ start, resourceName }] = await day.api.list(`appointments?patientId=${caller.id}`);
  expect([weekdayOf(dateOf(start)), clockOf(start).slice(0, 2), resourceName]).toEqual([
    2,
    '14',
    expect.stringMatching(/^Dr /),
  ]);
  expect(dateOf(start) <= addDays(day.today, 7)).toBe(true);

  await page.goto(`desk?date=${dateOf(start)}`);
  const visit = await boxAt(page, resourceName, dateOf(start), clockOf(start));
  await expect(visit).toHaveAccessibleName(/Has an alert/);
  await visit.click();
  await expect(panel(page).getByRole('note')).toContainText(alert);
  await panel(page).getByRole('link', { name: 'Appointment card' }).click();
  await expect(button(page, 'Print')).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  const card = page.locator('body');
  await expect(card).toContainText(new RegExp(`${name}.*Tuesday.*${resourceName}`, 's'), {
    useInnerText: true,
  });
  expect(await card.innerText()).not.toContain(alert);
});

test('a walk-in joins the waiting room in one step, and the doctor calls the next one in', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const alert = 'Uses a wheelchair';
  const wanda = await day.api.send('POST', 'patients', { name: 'Wanda Walkin', alert });
  const desk = await day.open(RECEPTION, 'desk');
  const doctor = await day.open({ role: 'doctor' }, 'doctor');
  const rowsOf = (name) => desk.getByRole('list', { name, exact: true }).getByRole('listitem');

  const late = rowsOf('Late').filter({ hasText: 'Dr Ash' }).first();
  await expect(late).toContainText(/Born .*\d+ min late/);
  const latecomer = (await late.getByRole('button').first().innerText()).trim();
  await button(late, 'Arrived').click();
  await expect(rowsOf('Here now')).toHaveText([/Dr Ash\s*Here for \d min\s*came \d+ min late/]);

  await button(desk, 'Walk-in').click();
  await choosePatient(desk, 'Wanda Walkin');
  await expect(panel(desk).getByRole('note')).toContainText(alert);
  // It proposes a GP at this site for whom nobody waits.
  await expect(desk.getByLabel('With').locator(':checked')).toHaveText(/^Dr (Birch|Cedar|Damson)/);
  await expectAccessible(desk);
  await desk.getByLabel('With').selectOption((await day.at('Dr Ash', '11:00')).resourceId);
  await button(desk, 'Add to the waiting room').click();
  await expect(rowsOf('Here now')).toHaveText([
    new RegExp(latecomer),
    new RegExp(`Wanda Walkin.*${alert}.*Dr Ash\\s*Here for`, 's'),
  ]);
  expect(await day.api.list(`appointments?patientId=${wanda.id}`)).toMatchObject([
    { status: 'arrived', squeezeIn: true },
  ]);
  await expectAccessible(desk);

  await button(doctor, `Call in next: ${latecomer}`).click();
  await expect(button(doctor, 'Call in next: Wanda Walkin')).toBeVisible();
  await expectAccessible(doctor);
  await expect(rowsOf('Here now')).toHaveText([/Wanda Walkin/]);
  await expect(desk.locator('.box.tone-called')).toContainText(latecomer);
  await button(doctor.getByRole('list', { name: 'With you' }), 'Completed').click();
  await expect(desk.locator('.box.tone-called')).toHaveCount(0);
});

test('a GP is recorded as off sick before opening, and reception knows whom to phone', async ({
  startFullDay,
}) => {
  const day = await startFullDay({ hour: 6 });
  const page = await day.open(RECEPTION, 'desk');
  const { resourceId } = await day.at('Dr Birch', '08:00');
  const patients = await day.api.list('patients');
  const unreachable = (await day.api.list(`appointments?resourceId=${resourceId}`))
    .map(({ patientId }) => patients.find(({ id }) => id === patientId))
    .filter(({ email }) => !email);
  expect(unreachable).toHaveLength(10);
  const lines = unreachable.map(({ name, phone }) => new RegExp(`${name}.*${phone}`, 's'));

  await button(page, /^Dr Birch/).click();
  await button(page, 'Off sick…').click();
  const untold = page.getByRole('region', { name: 'Will get no message' });
  await expect(untold.getByRole('listitem')).toHaveText(lines);
  await button(page, 'Move 30 patients').click();
  await expect(toast(page)).toContainText('Rebooked: 30. To phone: 10.');

  await expect(button(page, /^Dr Birch/)).not.toContainText('GP');
  await button(panel(page), 'Close').click();
  await button(page, 'Calls 10').click();
  for (const line of lines) await expect(page.locator('db-call-list')).toContainText(line);
  await expect(page.getByRole('heading', { name: 'Needs a call' })).toBeInViewport();
  await expectAccessible(page);
});

import { addDays, clockOf } from '../src/contract/wall-clock.js';
import { boxAt, choosePatient, cutNames } from './support/diary.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { button, drag, expectAccessible, panel, pointOn, toast } from './support/screens.js';

const RECEPTION = { role: 'reception' };

async function placeOf({ api }, { id }) {
  const { resourceName, start } = await api.send('GET', `appointments/${id}`);
  return `${resourceName} ${start.slice(0, 10)} ${clockOf(start)}`;
}

test('a mouse books a free time, and drags a visit to another clinician', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const { today } = day;
  await day.api.send('POST', 'patients', { name: 'Nell Newcomer' });
  const page = await day.open(RECEPTION, 'desk');

  const first = await boxAt(page, 'Dr Ash', today, '14:10');
  await first.evaluate((box) => box.scrollIntoView({ block: 'center' }));
  await first.click();
  await choosePatient(page, 'Nell Newcomer');
  await page.getByLabel('Reason for the visit').fill('Earache');
  // A second thought about the time keeps the rest.
  await (await boxAt(page, 'Dr Ash', today, '14:20')).click();
  await expect(panel(page)).toContainText('2:20 pm – 2:30 pm');
  await expectAccessible(page);
  await button(page, 'Book patient').click();
  await expect(toast(page)).toContainText('Booked: Nell Newcomer');
  const visit = await day.at('Dr Ash', '14:20');
  expect(visit).toMatchObject({ patientName: 'Nell Newcomer', reason: 'Earache' });

  const booked = await boxAt(page, 'Dr Ash', today, '14:20');
  await expect(booked).toContainText('Nell Newcomer');
  const target = await boxAt(page, 'Nurse Gorse', today, '14:10');
  await drag(page, await pointOn(booked), await pointOn(target, 0.6, 0.9));
  await expect(toast(page)).toContainText(/Moved: Nell Newcomer.*with Nurse Gorse/);
  expect(await placeOf(day, visit)).toBe(`Nurse Gorse ${today} 14:10`);
  await expect(booked).toContainText('Free');

  // A refused drag goes back, and closed time asks before it books.
  await drag(
    page,
    await pointOn(target),
    await pointOn(await boxAt(page, 'Dr Ash', today, '14:00')),
  );
  await expect(toast(page)).toContainText('That time is taken');
  await expect(target).toContainText('Nell Newcomer');
  const above = await pointOn(await boxAt(page, 'Dr Birch', today, '14:00'), -0.5);
  await page.mouse.click(above.x, above.y);
  await expect(panel(page)).toContainText(/1:50\spm – 2:00\spm.*Dr Birch.*no slot/s);
  await choosePatient(page, 'Nell Newcomer');
  await button(page, 'Book patient').click();
  await expect(page.getByRole('dialog')).toContainText('outside the hours of Dr Birch');
});

test('the keyboard goes from box to box, books, checks in and moves', async ({ startFullDay }) => {
  const day = await startFullDay();
  const { today } = day;
  await day.api.send('POST', 'patients', { name: 'Kay Keyboard' });
  const page = await day.open(RECEPTION, 'desk');
  const { keyboard } = page;
  const expectAt = async (column, clock) =>
    expect(await boxAt(page, column, today, clock)).toBeFocused();

  await button(page, /^Nurse Gorse/).focus();
  await keyboard.press('Tab');
  await expect(page.locator('.box-open:focus')).toHaveAccessibleName(/, (9|10|11):\d0\sam – /);
  await expect(page.locator('.box-open[tabindex="0"]')).toHaveCount(1);
  for (const key of ['End', 'ArrowRight', 'ArrowUp', 'ArrowUp']) await keyboard.press(key);
  await expectAt('Dr Birch', '16:30');

  await keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Patient' })).toBeFocused();
  await choosePatient(page, 'Kay Keyboard');
  await keyboard.press('Enter');
  await expect(page.locator('.box-open:focus')).toContainText('Kay Keyboard');
  await expectAt('Dr Birch', '16:30');

  await keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Kay Keyboard' })).toBeFocused();
  await button(page, 'Move in the diary').press('Enter');
  await expectAt('Dr Birch', '16:30');
  // The first choice is taken, and the visit stays lifted for another.
  for (const key of ['ArrowUp', 'Enter']) await keyboard.press(key);
  await expect(toast(page)).toContainText('That time is taken');
  await expect(page.getByText('Choose the new time')).toBeVisible();
  await (await boxAt(page, 'Dr Ash', today, '16:20')).press('Enter');
  await expect(page.getByText('Choose the new time')).toBeHidden();
  expect(await day.at('Dr Ash', '16:20')).toMatchObject({ patientName: 'Kay Keyboard' });

  await expect(page.locator('.box-open:focus')).toContainText('Kay Keyboard');
  await keyboard.press('Enter');
  await button(panel(page), 'Arrived').press('Enter');
  await expect(page.locator('.box-open:focus')).toHaveAccessibleName(/^Kay Keyboard, Arrived/);
});

test('a finger moves a visit to another day, and Back closes only the panel', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const tomorrow = addDays(day.today, 1);
  const visit = await day.at('Dr Ash', '11:40');
  const page = await day.open(RECEPTION, 'desk', PHONE);
  const own = await boxAt(page, 'Dr Ash', day.today, '11:40');

  await own.tap();
  await expectAccessible(page);
  await page.goBack();
  await expect(panel(page)).toHaveCount(0);
  await own.tap();
  await button(page, 'Move in the diary').tap();
  await button(page, 'Later').tap();
  await expect(page).toHaveURL(new RegExp(tomorrow));
  await (await boxAt(page, 'Dr Damson', tomorrow, '08:20')).tap();
  await expect(toast(page)).toContainText(`Moved: ${visit.patientName}`);
  expect(await placeOf(day, visit)).toBe(`Dr Damson ${tomorrow} 08:20`);

  await button(page, 'Waiting room').tap();
  await expect(page.getByRole('list', { name: 'Late' })).toBeVisible();
  await expectAccessible(page);
});

test('the panel follows others’ changes, and asks before it loses a note', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const [visit, next] = [await day.at('Dr Ash', '11:40'), await day.at('Dr Ash', '11:50')];
  const page = await day.open(RECEPTION, 'desk');
  await (await boxAt(page, 'Dr Ash', day.today, '11:40')).click();
  const note = page.getByLabel('Staff note');
  await note.fill('Needs the lift');
  await day.api.send('POST', `appointments/${visit.id}/arrive`);
  await expect(panel(page).locator('db-status-badge')).toHaveText('Arrived');

  const other = await boxAt(page, 'Dr Ash', day.today, '11:50');
  for (const leave of [
    () => note.press('Escape'),
    () => page.goBack(),
    () => other.click(),
    () => page.getByRole('link', { name: 'Waitlist' }).click(),
  ]) {
    await leave();
    await button(page, 'Keep editing').click();
    await expect(note).toHaveValue('Needs the lift');
  }
  await button(page, 'Save details').click();
  await expect(panel(page)).toHaveCount(0);
  expect(await day.at('Dr Ash', '11:40')).toMatchObject({ staffNote: 'Needs the lift' });

  await other.click();
  await note.fill('A slip');
  await page.getByRole('link', { name: 'Open record' }).click();
  await button(page, 'Discard').click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(next.patientName);
});

test('the filters are in the address, and hold for the list and its search', async ({
  startFullDay,
}) => {
  const day = await startFullDay();
  const visit = await day.at('Nurse Fir', '11:30');
  const page = await day.open(RECEPTION, 'desk');
  const headings = page.locator('.column-heading strong');

  await page.getByLabel('Site').selectOption('Riverside');
  await expect(headings).toHaveText(['Dr Elm']);
  await page.getByLabel('Site').selectOption('All sites');
  await button(page, 'Show: Everyone').click();
  await page.getByLabel('Department').selectOption('Nurses');
  await expect(headings).toHaveText(['Nurse Fir', 'Nurse Gorse']);
  await expectAccessible(page);
  await page.getByRole('checkbox', { name: 'Nurse Fir' }).check();
  await expect(headings).toHaveText(['Nurse Fir']);
  await page.reload();
  await expect(headings).toHaveText(['Nurse Fir']);

  await button(page, 'List').click();
  const rows = page.locator('db-day-queue li');
  await expect(rows).toHaveCount(30);
  await page
    .getByRole('searchbox')
    .fill(visit.patientName.toUpperCase().split(' ').reverse().join(' '));
  await expect(rows).toHaveText([new RegExp(`11:30\\sam\\s*${visit.patientName}\\s*Born`)]);
  await expectAccessible(page);
});

test('a one-doctor clinic has no filters, and a day off leads to the next working day', async ({
  startFullDay,
}) => {
  const day = await startFullDay({ gps: 1, nurses: 0, slotMinutes: 30 });
  const [{ id, shifts }] = await day.api.list('resources');
  const [dayOff, back] = [20, 22].map((days) => addDays(day.today, days));
  await day.api.send('PATCH', `resources/${id}`, {
    shifts: shifts.flatMap((shift) => [
      { ...shift, to: dayOff },
      { ...shift, from: back },
    ]),
  });
  const page = await day.open(RECEPTION, `desk?date=${dayOff}`);
  await button(page, /^Go to \w+day/).click();
  await expect(page).toHaveURL(new RegExp(back));
  await expect(page.locator('.column-heading')).toHaveText('Dr Ash');
  await expect(button(page, /^Show:/)).toBeHidden();
  await expect(page.getByLabel('Site')).toHaveCount(0);
  await button(page, 'Walk-in').click();
  await expect(button(page, 'Add to the waiting room')).toBeVisible();
  await expect(panel(page).locator('select')).toHaveCount(0);
});

test('a day too large to draw at once shows whatever is scrolled or walked to', async ({
  startFullDay,
}) => {
  const day = await startFullDay({ gps: 20, nurses: 0 });
  const page = await day.open(RECEPTION, 'desk');
  const { keyboard } = page;
  await (await boxAt(page, 'Dr Ash', day.today, '11:10')).focus();
  for (const key of ['Home', ...Array(19).fill('ArrowRight')]) await keyboard.press(key);
  const last = await day.at('Dr Maple', '08:00');
  await expect(page.locator('.box-open:focus')).toContainText(last.patientName);

  // One column is laid out again for the walk-in, and the others can still be dragged on.
  const { id: patientId } = await day.api.send('POST', 'patients', { name: 'Wanda Walkin' });
  await day.api.send('POST', 'walk-ins', { patientId, resourceId: last.resourceId });
  await page.locator('db-day-columns').evaluate((grid) => grid.scrollBy(0, 450));
  await expect(page.locator('.box', { hasText: 'Wanda Walkin' })).toHaveCount(1);
  await page.locator('db-day-columns').evaluate((grid) => grid.scrollBy(0, 700));
  const moved = await day.at('Dr Juniper', '14:00');
  const [from, to] = [
    await boxAt(page, 'Dr Juniper', day.today, '14:00'),
    await boxAt(page, 'Dr Maple', day.today, '14:00'),
  ];
  await drag(page, await pointOn(from), await pointOn(to, 0.6));
  await expect.poll(() => placeOf(day, moved)).toBe(`Dr Maple ${day.today} 14:00`);
  await expect(to).toContainText(moved.patientName);
  await expect(from).toContainText('Free');
});

for (const slotMinutes of [5, 60])
  test(`every name is whole with slots of ${slotMinutes} minutes`, async ({ startFullDay }) => {
    const day = await startFullDay({ slotMinutes, shifts: [[9, 12]] });
    const page = await day.open(RECEPTION, 'desk', {
      viewport: { width: 1024, height: 768 },
      colorScheme: 'dark',
    });
    await expect(page.locator('.now-line')).toBeInViewport();
    await page.locator('.box').first().waitFor({ state: 'attached' });
    expect(await cutNames(page)).toEqual({ of: (7 * 180) / slotMinutes, cut: [] });
    await expectAccessible(page);
  });

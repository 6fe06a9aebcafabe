import { addDays, dateOf } from '../src/contract/wall-clock.js';
import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { button, expectAccessible, goToDate, toast } from './support/screens.js';
import { dayRow, openRules } from './support/settings.js';

const MANAGER = { role: 'manager' };

test('dates and times are typed in the clinic’s formats, whatever the browser’s', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const date = clinic.day(1);
  const [year, month, day] = date.split('-').map(Number);
  const page = await open(doctor, 'doctor', { locale: 'en-US' });
  await button(page, 'Block time').click();
  const [first, from, until] = ['First day', 'From', 'Until'].map((label) =>
    page.getByLabel(label, { exact: true }),
  );
  await page.getByLabel('Title').fill('Typed');
  await first.fill('');
  await first.pressSequentially(`${day}/${month}`);
  await expect(page.getByText(`${words.shortDay(date)} ${year}`)).toBeVisible();
  await from.pressSequentially('930');
  await until.pressSequentially('230');
  await until.press('Enter');
  await expect(until).toHaveAccessibleDescription('Enter 2:30 am or 2:30 pm, whichever you mean.');
  await expect(until).toHaveValue('230');
  await expect(first).toHaveValue(words.date(date));
  await expect(from).toHaveValue('9:30 am');
  await expectAccessible(page);

  await until.fill('14.30');
  await until.press('ArrowUp');
  await button(page, 'Block this time').click();
  await expect(toast(page)).toContainText('Time blocked.');
  const blocks = await clinic.manager.list(
    `blocks?resourceId=${doctor.id}&from=${date}&to=${clinic.day(2)}`,
  );
  const { start, end } = blocks.find(({ title }) => title === 'Typed');
  expect([start.slice(0, 16), end.slice(0, 16)]).toEqual([`${date}T09:30`, `${date}T14:35`]);
});

test('a clinic that puts the month first and counts 24 hours has such fields', async ({
  clinic,
  open,
}) => {
  const { dateOrder, hourCycle } = await clinic.manager.send('GET', 'clinic');
  await clinic.manager.send('PATCH', 'clinic', { dateOrder: 'mdy', hourCycle: 24 });
  try {
    const page = await open(await clinic.addDoctor(), 'doctor', { locale: 'en-GB' });
    await button(page, 'Block time').click();
    await page.getByLabel('First day').fill('7/6/37');
    await page.getByLabel('Until').fill('2pm');
    await page.getByLabel('Title').focus();
    await expect(page.getByLabel('First day')).toHaveValue('Jul 6, 2037');
    await expect(page.getByLabel('Until')).toHaveValue('14:00');
  } finally {
    await clinic.manager.send('PATCH', 'clinic', { dateOrder, hourCycle });
  }
});

test('a bad date of birth is sent neither as empty nor as the old one', async ({
  clinic,
  open,
}) => {
  const { id } = await clinic.manager.send('POST', 'patients', {
    name: 'Bertha Born',
    birthDate: '1950-01-02',
  });
  const stored = async () => (await clinic.manager.send('GET', `patients/${id}`)).birthDate;
  const page = await open({ role: 'reception' }, `patients/${id}`);
  await button(page, /^Edit/).click();
  const born = page.getByLabel('Date of birth');
  await born.fill('31/4/50');
  await button(page, 'Save').press('Enter');
  await expect(born).toBeFocused();
  await expect(born).toHaveValue('31/4/50');
  await expect(born).toHaveAccessibleDescription(/There is no such day/);
  expect(await stored()).toBe('1950-01-02');

  await born.fill('30/4/50');
  await born.press('Alt+ArrowDown');
  await expect(button(page, 'Sunday 30 April 1950')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(born).toBeFocused();
  await button(page, 'Pick a day').click();
  await page.getByLabel('Year').selectOption('1951');
  await button(page, 'Tuesday 3 April 1951').click();
  await expect(born).toHaveValue('3 Apr 1951');
  await button(page, 'Save').click();
  await expect.poll(stored).toBe('1951-04-03');
});

test('a shift’s bad time or last day is not dropped', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const page = await open(MANAGER, 'settings/rota');
  await button(page, doctor.name).click();
  const rules = await openRules(page, 'Monday');
  await rules.getByLabel('Last day').fill('soon');
  await button(rules, 'Done').press('Enter');
  await expect(rules.getByLabel('Last day')).toBeFocused();
  await rules.getByLabel('Last day').fill('');
  await button(rules, 'Done').press('Enter');

  const ends = dayRow(page, 'Monday').getByLabel('Shift 1 ends');
  await ends.fill('25');
  await ends.press('Enter');
  await expect(dayRow(page, 'Monday').getByRole('alert')).toHaveText(/^Enter a time/);
  await expect(ends).toHaveValue('25');
});

test('a patient goes to a day by finger, or types it in their language', async ({
  clinic,
  open,
}) => {
  const today = dateOf((await clinic.manager.send('GET', 'clinic')).now);
  const page = await open(null, 'book', PHONE);
  await goToDate(page, 'yesterday');
  await expect(page.getByLabel('Type a date')).toHaveAccessibleDescription(/or a later date/);
  await page.getByLabel('Type a date').fill(clinic.monday);
  await expectAccessible(page);
  await button(page, `${words.day(clinic.day(1))} ${clinic.day(1).slice(0, 4)}`).tap();
  await expect(page).toHaveURL(new RegExp(`date=${clinic.day(1)}`));

  const german = await open(null, 'book', { ...PHONE, locale: 'de-DE' });
  await button(german, 'Zu einem Datum springen').tap();
  await german.getByLabel('Datum eingeben').fill('morgen');
  await button(german, 'Los').tap();
  await expect(german).toHaveURL(new RegExp(`date=${addDays(today, 1)}`));
});

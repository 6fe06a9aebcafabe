import type { Clinic } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';

const RECEPTION = { role: 'reception' };

/** Two GPs of one department, each with a Monday of 10-minute slots. */
async function addPair(clinic: Clinic, name: string) {
  const { id: departmentId } = await clinic.manager.send('POST', 'departments', { name });
  const shifts = [{ weekdays: [1], start: '08:30', end: '17:30' }];
  const add = () => clinic.addDoctor({ departmentId, slotMinutes: 10, shifts });
  const [away, colleague] = [await add(), await add()];
  await clinic.fill(colleague);
  return { away, colleague, slots: await clinic.fill(away) };
}

async function bookNew(clinic: Clinic, details: object, slot, more = {}) {
  return clinic.book(await clinic.manager.send('POST', 'patients', details), slot, more);
}

test('reception records that a GP with a full day is off sick, and knows whom to phone', async ({
  clinic,
  open,
}) => {
  const { noticeDelaySeconds } = await clinic.manager.send('GET', 'clinic');
  await clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds: 0 });
  try {
    const { away, colleague, slots } = await addPair(clinic, 'Poorly');
    expect(slots).toHaveLength(54);
    await bookNew(clinic, { name: 'Nora Nomail', phone: '07700 900401' }, slots[0]);
    await bookNew(clinic, { name: 'Olaf Oldline', otherPhone: '01632 960402' }, slots[1]);
    let email;
    for (const [index, slot] of slots.slice(2).entries())
      await bookNew(clinic, { name: `Mailed ${index}`, email: (email = clinic.newEmail()) }, slot);
    // Everyone has been told of their booking by now, as on a real morning.
    await clinic.linkFor(email, '');

    const page = await open(RECEPTION, `manager?date=${clinic.monday}&filter=Poorly`);
    await button(page, 'Off sick').click();
    await page.getByLabel('Who is off sick').selectOption({ label: away.name });
    const untold = page.getByRole('region', { name: 'Will get no message' });
    await expect(untold.getByRole('listitem')).toHaveText([
      /Nora Nomail.*07700 900401.*has not agreed to texts/,
      /Olaf Oldline.*01632 960402/,
    ]);
    await expectAccessible(page);
    await button(page, 'Move 54 patients').click();

    await expect(toast(page)).toContainText('Rebooked: 54. To phone: 2.');
    await expect(button(page, /^Undo: Move 54 patients and add a block/)).toBeVisible();
    expect((await clinic.appointmentsOf(colleague)).map(({ start }) => start)).toEqual(
      slots.map(({ start }) => start),
    );
    const toCall = async () =>
      (await clinic.manager.list('calls')).map(({ patientName }) => patientName);
    await expect.poll(toCall).toEqual(expect.arrayContaining(['Nora Nomail', 'Olaf Oldline']));
    await page.goto('desk');
    await expect(page.locator('db-call-list')).toContainText(/Nora Nomail.*07700 900401/s);
  } finally {
    await clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds });
  }
});

test('Enter in Block time moves nobody, and a home visit takes no slot unasked', async ({
  clinic,
  open,
}) => {
  const { away, colleague, slots } = await addPair(clinic, 'Meeting');
  await bookNew(clinic, { name: 'Sid Surgery' }, slots[3]);
  await bookNew(clinic, { name: 'Hattie Home', phone: '07700 900403' }, slots[12], {
    address: '2 Example Lane',
    end: slots[14].end,
  });
  const page = await open(RECEPTION, `manager?date=${clinic.monday}&filter=Meeting`);
  await button(page, 'Block time').click();
  await expect(page.getByLabel('Whose time')).not.toContainText(/whole clinic|Everyone at/);
  await page.getByLabel('Whose time').selectOption({ label: away.name });
  await page.getByLabel('Title').fill('Training');
  await page.keyboard.press('Enter');
  const from = page.getByLabel('From', { exact: true });
  await expect(from).toHaveAccessibleDescription('Enter a start time.');

  await from.fill('9');
  await page.getByLabel('Until').fill('12');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Nothing is saved yet');
  await expect(page.getByRole('heading', { name: /Appointments in this time/ })).toBeFocused();
  expect(await clinic.appointmentsOf(away)).toHaveLength(2);

  const home = page.getByRole('combobox', { name: /Hattie Home.*Home visit/ });
  await expect(home.locator(':checked')).toHaveText('Decide later');
  await expect(home.getByRole('option').first()).toContainText('In surgery hours');
  await expect(page.getByRole('region', { name: 'Not told until you decide' })).toContainText(
    /Hattie Home.*07700 900403/,
  );
  await button(page, 'Move 1 patient').press('Enter');
  await expect(toast(page)).toContainText('Still to rebook: 1.');
  expect((await clinic.appointmentsOf(colleague)).map(({ patientName }) => patientName)).toEqual([
    'Sid Surgery',
  ]);
  await button(page, /^Undo: Move 1 patient/).click();
  await expect.poll(() => clinic.appointmentsOf(away)).toHaveLength(2);
});

test('the list to rebook follows the site filter, and can keep a patient’s day', async ({
  clinic,
  open,
}) => {
  const { away, colleague } = await addPair(clinic, 'Sited');
  const sites = await clinic.manager.list('sites');
  const other = sites.find(({ id, archived }) => id !== 'main' && !archived);
  const at = (hour: number) => ({
    resourceId: away.id,
    start: `${clinic.monday}T${hour}:00`,
    end: `${clinic.monday}T${hour}:10`,
  });
  await bookNew(clinic, { name: 'Mina Main' }, at(18));
  await bookNew(clinic, { name: 'Rita River' }, at(19), { siteId: other.id });
  const day = { resourceId: away.id, start: clinic.monday, end: clinic.day(1), title: 'Absent' };
  await clinic.manager.send('POST', 'blocks', day);

  const page = await open(RECEPTION, `manager?site=${other.id}`);
  await button(page, 'Rebook…').click();
  const choice = (name: string) => page.getByRole('combobox', { name });
  await expect(choice('Rita River')).toBeVisible();
  await expect(choice('Mina Main')).toHaveCount(0);
  await button(page, 'Show all sites').click();
  await button(page, 'Keep the same day, even if earlier').click();
  await expect(choice('Mina Main').locator(':checked')).toHaveText(
    new RegExp(`Earlier: .*5:20 pm, ${colleague.name}`),
  );
  await expect(choice('Rita River').locator(':checked')).toContainText('5:10 pm');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await clinic.manager.send(
    'POST',
    `history/${(await clinic.manager.list('history'))[0].id}/undo`,
    {},
  );
});

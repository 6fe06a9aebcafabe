import { addDays, dateOf, startOfWeek } from '../src/contract/wall-clock.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { Caller } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';

// A clinic of its own: the zone is everyone's, and some of the sample's visits may be under way.
let server;

test.beforeEach(async () => {
  server = await new ServerProcess('serve').start();
});

test.afterEach(async ({ browser }) => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  await server.remove();
});

test('a new time zone is previewed, saved with the rest of the form, and undone', async ({
  open,
  playwright,
}) => {
  const api = await playwright.request.newContext({
    baseURL: server.url,
    extraHTTPHeaders: { origin: new URL(server.url).origin },
  });
  const manager = new Caller(api);
  await manager.send('POST', 'setup', {
    token: /setup#(\S+)/.exec(server.output)[1],
    clinic: { name: 'Zone Clinic', address: '', phone: '555 0100', timeZone: 'Europe/Berlin' },
    manager: { name: 'Morgan Sample', email: 'boss@e2e.example', password: 'quiet walnut harbour' },
    doctors: [{ name: 'Dr One' }],
    weeks: 4,
  });
  const settings = () => manager.send('GET', 'clinic');
  const before = await settings();
  const monday = addDays(startOfWeek(dateOf(before.now), 1), 14);
  const slots = await manager.list(`slots?from=${monday}&to=${addDays(monday, 1)}`);
  const visits = [];
  for (const [index, name] of ['Anna Zone', 'Ben Zone'].entries()) {
    const { resourceId, start, end } = slots[index];
    const { id: patientId } = await manager.send('POST', 'patients', { name });
    visits.push(await manager.send('POST', 'appointments', { patientId, resourceId, start, end }));
  }
  const start = async () => (await manager.send('GET', `appointments/${visits[0].id}`)).start;

  const page = await open(null, 'settings/clinic', {
    baseURL: server.url,
    storageState: await api.storageState(),
  });
  const [zone, phone] = [
    page.getByLabel('Time zone', { exact: true }),
    page.getByLabel('Phone', { exact: true }),
  ];
  const dialog = page.getByRole('dialog', { name: 'Change the time zone' });
  await zone.fill('Mars/Olympus');
  await button(page, 'Save settings').click();
  await expect(zone).toHaveAccessibleDescription(/IANA time zone/);

  await zone.fill('America/Sao_Paulo');
  await phone.fill('555 0199');
  await button(page, 'Save settings').click();
  await expect(dialog).toContainText('2 appointments of 2 patients');
  await expect(dialog.getByRole('radio', { checked: true })).toHaveCount(0);
  await expect(button(dialog, 'Change the time zone')).toBeDisabled();
  await expectAccessible(page);
  await button(dialog, 'Go back').click();
  await expect(dialog).toBeHidden();
  await expect(zone).toHaveValue('America/Sao_Paulo');
  await expect(phone).toHaveValue('555 0199');
  expect((await settings()).version).toBe(before.version);

  await button(page, 'Save settings').click();
  await dialog.getByRole('radio', { name: 'Keep the moments' }).check();
  await expect(button(dialog, 'Tell 2 patients the new time')).toBeEnabled();
  await dialog.getByRole('radio', { name: 'Keep the clock times' }).check();
  await button(dialog, 'Move 2 patients').click();
  await expect(toast(page)).toContainText('the time zone changed');
  expect(await settings()).toMatchObject({ timeZone: 'America/Sao_Paulo', phone: '555 0199' });
  expect(await start()).toBe(`${monday}T09:00:00-03:00`);

  await button(toast(page), 'Undo').click();
  await expect(zone).toHaveValue(before.timeZone);
  await expect(phone).toHaveValue(before.phone);
  expect(await start()).toBe(visits[0].start);

  // The same clock under another name needs no question.
  await zone.fill('Europe/Paris');
  await button(page, 'Save settings').click();
  await expect(toast(page)).toContainText('Settings saved.');
  expect((await settings()).timeZone).toBe('Europe/Paris');
});

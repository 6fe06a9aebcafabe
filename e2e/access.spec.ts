import { PostOffice } from '../src/server/testing/post-office.js';
import { Remote } from '../src/server/testing/remote.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { Caller } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible, toast } from './support/screens.js';

const MANAGER = { role: 'manager' };

test('a manager sees what a leaver has made, and ends it with their account', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const { id } = (await clinic.manager.list('staff')).find(({ email }) => email === doctor.email);
  await clinic.manager.send('PATCH', `staff/${id}`, { role: 'manager' });
  const leaver = await Caller.signIn(clinic.url, 'manager', doctor.email);
  const { secret } = await leaver.send('POST', 'api-keys', {
    name: 'Leaver’s sync',
    readOnly: false,
  });
  const patient = await clinic.manager.send('POST', 'patients', { name: 'Linked Sample' });
  const byKey = (path, body?) =>
    fetch(`${clinic.url}api/${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      headers: { authorization: `Bearer ${secret}`, 'content-type': 'application/json' },
    });
  await byKey(`patients/${patient.id}/link`, { email: 'unknown@e2e.example' });

  const page = await open(MANAGER, 'settings/integrations');
  await expect(page.getByText(`Made by ${doctor.name}`)).toBeVisible();
  await page.getByRole('link', { name: 'Staff' }).click();
  await button(page, doctor.name).click();
  await button(page, 'Deactivate').click();
  const dialog = page.getByRole('dialog', { name: /^Deactivate/ });
  await expect(dialog.getByLabel('Keep these keys working')).not.toBeChecked();
  await expect(dialog).toContainText('unknown@e2e.example');
  await expectAccessible(page);
  await button(dialog, 'Unlink').click();
  await expect(dialog).toContainText('No online account holds a patient');
  await button(dialog, 'Deactivate').click();
  await expect(toast(page)).toContainText('deactivated');

  const isOnline = async () =>
    (await clinic.manager.list('resources')).find((one) => one.id === doctor.id).online;
  expect([(await byKey('patients')).status, await isOnline()]).toEqual([401, false]);
  await button(toast(page), 'Undo').click();
  await expect.poll(isOnline).toBe(true);
  expect((await byKey('patients')).status).toBe(200);
  await clinic.manager.send('PATCH', `staff/${id}`, { role: 'doctor' });
});

test('a merge leaves a stranger’s account out unless reception ticks it, and a manager sees who looked', async ({
  clinic,
  open,
}) => {
  const owner = await clinic.manager.send('POST', 'patients', {
    name: 'Mirror Sample',
    email: 'mirror@e2e.example',
  });
  await clinic.addPatient('Mirror Sample');
  const desk = await open({ role: 'reception' }, `patients/${owner.id}`);
  await button(desk, 'Merge…').click();
  const choice = desk.getByLabel(/Let the online account/);
  await expect(choice).not.toBeChecked();
  await choice.check();
  await expect(desk.getByText('We will tell mirror@e2e.example.')).toBeVisible();
  await expectAccessible(desk);
  await choice.uncheck();
  await button(desk, 'Merge').click();
  await expect(toast(desk)).toContainText('merged');
  await expect(desk.getByRole('heading', { name: 'Who has looked' })).toHaveCount(0);

  const { account } = await (await desk.request.get('api/session')).json();
  const page = await open(MANAGER, `patients/${owner.id}`);
  const looks = page.locator('db-access-list').getByRole('listitem');
  await expect(
    looks.filter({ hasText: account.name }).filter({ hasText: 'Opened the record' }),
  ).toHaveCount(1);
  await expect(page.getByRole('main').locator('dl')).toContainText(/Online account\s*–/);
  await page.getByRole('link', { name: 'Open the access log' }).click();
  await page.getByLabel('Looked at by').selectOption({ label: account.name });
  await expect(looks).toHaveText(Array(2).fill(new RegExp(`${account.name}.*Mirror Sample`)));
  await expectAccessible(page);
});

test('a manager’s first screen says that mail is failing, and one click sends it all again', async ({
  open,
}) => {
  const office = new PostOffice();
  await office.open();
  office.onRecipient = () =>
    Promise.reject(Object.assign(new Error('No such mailbox'), { responseCode: 550 }));
  const server = await new ServerProcess('demo', { SMTP_URL: office.smtpUrl }).start();
  try {
    const manager = await new Remote(server.url).signIn('manager');
    await manager.call('PATCH', 'clinic', { noticeDelaySeconds: 0, reminderHours: [] });
    const { now } = await manager.call('GET', 'clinic');
    const { id: resourceId } = await manager.call('POST', 'resources', {
      kind: 'doctor',
      name: 'Dr Mail',
    });
    const { id: patientId } = await manager.call('POST', 'patients', {
      name: 'Mail Sample',
      email: 'mail@e2e.example',
    });
    const [start, end] = [48, 49].map((hours) =>
      new Date(Date.parse(now) + hours * 3_600_000).toISOString(),
    );
    await manager.call('POST', 'appointments', { resourceId, patientId, start, end });
    const failed = async () =>
      (await manager.call('GET', 'deliveries?state=failed')).items.map(
        ({ recipient }) => recipient,
      );
    await expect.poll(failed).toContain('mail@e2e.example');

    const page = await open(MANAGER, 'manager', { baseURL: server.url });
    await expect(
      page.getByRole('status').filter({ hasText: 'Mail has been failing' }),
    ).toContainText('No such mailbox');
    await page.getByRole('link', { name: 'See the deliveries' }).click();
    office.onRecipient = async () => undefined;
    await button(page, 'Retry all failed mail').click();
    await expect(toast(page)).toContainText('sent again');
    await expect
      .poll(() => office.mails.flatMap(({ recipients }) => recipients))
      .toContain('mail@e2e.example');
    await page.close();
  } finally {
    await server.remove();
    await office.close();
  }
});

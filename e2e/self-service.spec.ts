import { readFile } from 'node:fs/promises';
import { readCalendar } from '../src/server/testing/post-office.js';
import { SITE, words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { box, button, expectAccessible, toast } from './support/screens.js';

const heading = (page, name) => page.getByRole('heading', { name, level: 1 });

test.beforeEach(({ clinic }) => clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds: 0 }));
test.afterEach(({ clinic }) => clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds: 15 }));

test('a slot that is cancelled by its link is offered to the waitlist, and accepted', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({
    shifts: [{ weekdays: [1], start: '09:00', end: '10:00' }],
  });
  const [slot] = await clinic.fill(doctor);
  const leaver = await clinic.addPatient('Leaver Sample');
  await clinic.book(leaver, slot);
  const parent = await clinic.addPatient('Parent Sample');

  const waiter = await open(parent, `book?doctor=${doctor.id}&date=${clinic.monday}`, PHONE);
  await waiter.getByRole('link', { name: 'Join the waitlist' }).click();
  await button(waiter, 'Someone else').click();
  await waiter.keyboard.type('Child Sample');
  await expectAccessible(waiter);
  await button(waiter, 'Join the waitlist').click();
  await expect(waiter.getByRole('region', { name: 'On the waitlist' })).toContainText(doctor.name);

  const desk = await open({ role: 'reception' }, 'waitlist');
  const offers = desk.getByRole('region', { name: 'Open offers' });
  await expect(desk.getByRole('region', { name: 'Queue' })).toContainText('Child Sample');
  const calendar = await open(doctor, `doctor?date=${clinic.monday}`);

  const cancelling = await open(null, await clinic.linkFor(leaver.email, 'is confirmed'), PHONE);
  await button(cancelling, 'Cancel appointment').click();
  await button(cancelling, 'Yes, cancel it').click();
  await expect(heading(cancelling, 'This appointment is cancelled')).toBeVisible();

  await expect(offers).toContainText('Child Sample');
  await expectAccessible(desk);
  await box(calendar, 'Held').click();
  await expect(calendar.getByRole('dialog')).toContainText('Child Sample');
  await expect(button(waiter, 'Accept this time')).toBeVisible();

  const accepting = await open(null, await clinic.linkFor(parent.email, 'come free'), PHONE);
  await expect(accepting.getByRole('article')).toContainText(
    `${words.day(clinic.monday)}, 9:00 am`,
  );
  await expectAccessible(accepting);
  await button(accepting, 'Accept this time').click();
  await expect(heading(accepting, 'Your appointment is confirmed')).toBeVisible();
  await expect(offers).not.toContainText('Child Sample');
  await expect(box(calendar, 'Child Sample, Confirmed')).toBeVisible();
  await expect(waiter.getByRole('region', { name: 'Upcoming' })).toContainText('Child Sample');
});

test('a link survives mail scanners, confirms, downloads and reschedules, and a broken one shows a way on', async ({
  clinic,
  open,
  request,
}) => {
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor);
  const patient = await clinic.addPatient('Link Sample');
  const visit = await clinic.book(patient, slots[0]);
  const link = await clinic.linkFor(patient.email, 'is confirmed');
  for (const method of ['GET', 'HEAD', 'GET', 'HEAD'])
    await expect(await request.fetch(link, { method })).toBeOK();

  const page = await open(null, link, PHONE);
  await expect(button(page, 'I am coming')).toBeVisible();
  expect(await clinic.appointmentsOf(doctor)).toEqual([visit]);
  await expectAccessible(page);
  await button(page, 'I am coming').click();
  await expect(page.getByText('You have told us that you are coming.')).toBeVisible();

  const download = page.waitForEvent('download');
  await button(page, 'Add to calendar').click();
  const { events } = readCalendar(await readFile(await (await download).path(), 'utf8'));
  expect(Date.parse(events[0].dtstart)).toBe(Date.parse(visit.start));

  const time = (clock) => button(page, `${words.day(clinic.monday)}, ${clock}, ${SITE}`);
  await button(page, 'Change the time').click();
  await time('10:00 am').click();
  await clinic.book(await clinic.addPatient('Rival Sample'), slots[1]);
  await button(page, 'Move my appointment').click();
  await expect(page.getByRole('alert')).toContainText('That time has been taken');
  await expect(page.getByRole('article')).toContainText('9:00 am');
  await time('11:00 am').click();
  await button(page, 'Move my appointment').click();
  await expect(toast(page)).toHaveText('Appointment moved.');
  expect(await clinic.manager.send('GET', `appointments/${visit.id}`)).toMatchObject({
    start: slots[2].start,
  });

  await page.goto(link.slice(0, -3));
  await expect(heading(page, 'This link no longer works')).toBeVisible();
  await expect(page.getByRole('link', { name: '01632 960000' })).toBeVisible();
});

test('pages follow the browser’s language and then the patient’s choice, as their mail does', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const [slot] = await clinic.fill(doctor);
  const patient = await clinic.addPatient('Sprache Sample');
  const page = await open(null, `book?doctor=${doctor.id}`, { locale: 'de-AT' });
  const untranslated = [];
  page.on(
    'console',
    (message) => message.type() === 'warning' && untranslated.push(message.text()),
  );
  await expect(heading(page, 'Termin buchen')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Frühester freier Termin' })).toContainText(
    'Montag',
  );
  await page.getByLabel('Sprache').selectOption('Español');
  await expect(heading(page, 'Pedir cita')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'es');

  await page.getByRole('link', { name: 'Entrar' }).click();
  await button(page, 'Enviarme un código').click();
  await expect(page.getByRole('alert')).toContainText('Escriba una dirección de correo');
  await page.getByLabel('Correo electrónico').fill(patient.email);
  await button(page, 'Enviarme un código').click();
  await page.getByLabel('Código', { exact: true }).fill(await clinic.codeFor(patient.email));
  const saved = page.waitForResponse((response) => response.request().method() === 'PATCH');
  await button(page, 'Continuar').click();
  await saved;
  await clinic.book(patient, slot);
  await clinic.linkFor(patient.email, 'Su cita está confirmada: lunes');
  await expect(button(page, 'Cancelar la cita')).toBeVisible();
  expect(untranslated).toEqual([]);

  await expect(heading(await open(patient, 'book/profile'), 'Perfil')).toBeVisible();
  await button(page, 'Recepción').click();
  await expect(heading(page, 'Front desk')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en-GB');
});

test('a patient agrees to texts and subscribes to a feed, and reception ticks off a call', async ({
  clinic,
  open,
  request,
}) => {
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor);
  const patient = await clinic.addPatient('Profile Sample');
  await clinic.book(patient, slots[0]);
  const page = await open(patient, 'book/profile', PHONE);
  await page.getByLabel('Mobile number').fill('07700 900777');
  await button(page, 'Send me texts').click();
  await expect(page.getByText('We send texts to 07700 900777.')).toBeVisible();
  await button(page, 'Make a link').click();
  const feed = await page.getByLabel('Your private link').inputValue();
  expect(readCalendar(await (await request.get(feed)).text()).events).toHaveLength(1);
  await expectAccessible(page);
  await button(page, 'Turn the feed off').click();
  await expect(button(page, 'Make a link')).toBeVisible();
  expect((await request.get(feed)).status()).toBe(404);

  const offline = await clinic.manager.send('POST', 'patients', {
    name: 'Offline Sample',
    phone: '01632 960002',
  });
  const asked = await clinic.manager.send('POST', `slots/${slots[1].id}/request`, {
    patientId: offline.id,
  });
  await clinic.manager.send('POST', `appointments/${asked.id}/decline`);
  await expect
    .poll(async () => (await clinic.manager.list('calls')).map(({ patientId }) => patientId))
    .toContain(offline.id);
  const desk = await open({ role: 'manager' }, 'desk');
  const call = desk
    .getByRole('region', { name: 'Needs a call' })
    .getByRole('listitem')
    .filter({ hasText: 'Offline Sample' });
  await expect(call).toContainText(/Declined.*01632 960002/);
  await button(call, 'Called').click();
  await expect(call).toBeHidden();

  await desk.goto('settings/deliveries?state=sent');
  await expect(desk.getByText(`Mail to ${patient.email}`)).toBeVisible();
  await expectAccessible(desk);
});

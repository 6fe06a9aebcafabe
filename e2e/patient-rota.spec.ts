import { addMinutes, clockOf, dateOf, daysBetween } from '../src/contract/wall-clock.js';
import { type Clinic, words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { box, button, expectAccessible } from './support/screens.js';

const MORNING = { weekdays: [1], start: '09:00', end: '11:00' };
let count = 0;

function add(clinic: Clinic, path: string, name: string, details = {}) {
  return clinic.manager.send('POST', path, { name: `${name} ${++count}`, ...details });
}

function addSite(clinic: Clinic) {
  const details = { address: '2 Quay Road', phone: '030 222', directions: 'Use the side door.' };
  return add(clinic, 'sites', 'Quayside', details);
}

function addType(clinic: Clinic, host, details = {}) {
  return add(clinic, 'visit-types', 'Talk', { minutes: 60, resourceIds: [host.id], ...details });
}

test.afterEach(({ clinic }) => clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds: 15 }));

test('on a phone, each time is under its site, and the booking says how to get there', async ({
  clinic,
  open,
}) => {
  const [site, { id: departmentId }] = [
    await addSite(clinic),
    await add(clinic, 'departments', 'Practice'),
  ];
  const doctor = await clinic.addDoctor({ departmentId, shifts: [MORNING] });
  const nurse = await clinic.addDoctor({
    departmentId,
    title: 'Nurse',
    shifts: [{ ...MORNING, siteId: site.id, places: 4 }],
  });
  await clinic.fill(doctor);
  await (await clinic.addPatient('Secret Member')).request((await clinic.fill(nurse))[0]);
  const page = await open(
    await clinic.addPatient('Site Sample'),
    `book?department=${departmentId}`,
    PHONE,
  );
  const nine = button(page, new RegExp(`^${words.day(clinic.monday)}, 9:00\\sam`));

  await expect(nine).toHaveCount(2);
  await expectAccessible(page);
  await page.getByLabel('Where').selectOption({ label: site.name });
  await expect(nine).toHaveCount(1);
  await expect(nine).toHaveAccessibleName(new RegExp(`${site.name}, 3 places left$`));
  await nine.click();
  await expect(page.locator('.callout').first()).toContainText(`${nurse.name}, Nurse`);
  await button(page, 'Continue').click();

  const place = new RegExp(`${site.name}.*2 Quay Road.*030 222.*Use the side door`);
  await expect(page.locator('dl')).toContainText(place);
  await expect(page.getByText('until the nurse answers')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Request this appointment').click();
  await expect(page.getByRole('article')).toContainText(place);
  await expect(page.locator('main')).not.toContainText('Secret');
});

test('a site opens on a type of visit that is offered there', async ({ clinic, open }) => {
  const [site, department] = [await addSite(clinic), await add(clinic, 'departments', 'Split')];
  const addHost = (shift) => clinic.addDoctor({ departmentId: department.id, shifts: [shift] });
  const [here, there] = [await addHost(MORNING), await addHost({ ...MORNING, siteId: site.id })];
  await addType(clinic, here, { minutes: 30 });
  await addType(clinic, there);
  await clinic.fill(there);

  const page = await open(null, `book?department=${department.id}`, PHONE);
  await page.getByLabel('Where').selectOption({ label: site.name });
  await expect(page.getByRole('region', { name: 'Earliest free time' })).toContainText(there.name);
});

test('the week calls no nurse a doctor, and offers no room', async ({ clinic, open }) => {
  const { id: departmentId } = await add(clinic, 'departments', 'Mixed');
  const shifts = [MORNING];
  const doctor = await clinic.addDoctor({ departmentId, shifts });
  const nurse = await clinic.addDoctor({ departmentId, shifts, title: 'Nurse' });
  const room = await add(clinic, 'resources', 'Room', { kind: 'facility', departmentId, shifts });
  await addType(clinic, doctor, { needs: [[room.id]] });
  for (const calendar of [doctor, nurse, room]) await clinic.fill(calendar);

  const page = await open(null, `book?department=${departmentId}`);
  await expect(
    box(page, `${words.day(clinic.monday)}, 9:00 am, free with 2 clinicians`),
  ).toBeVisible();
  await expect(page.getByLabel('With', { exact: true }).getByRole('option')).toHaveCount(3);
  await expect(page.getByRole('option', { name: `${nurse.name}, Nurse` })).toHaveCount(1);
});

test('a day says when its times open, and shows them then by itself', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor({
    shifts: [{ ...MORNING, release: { daysBefore: 0, at: '08:00' } }],
  });
  await clinic.fill(doctor);
  const page = await open(null, `book?doctor=${doctor.id}`, PHONE);
  await expect(page.getByRole('region', { name: 'Earliest free time' })).toContainText(
    'More times open at 8:00 am on the day.',
  );
  await page.goto(`book?doctor=${doctor.id}&date=${clinic.monday}`);
  await expect(page.locator('db-time-list')).toContainText(
    'More times open at 8:00 am on the day.',
  );

  // A release is on a whole minute, and this one is 10 to 70 seconds away.
  const { now } = await clinic.manager.send('GET', 'clinic');
  const soon = addMinutes(now.slice(0, 16), Number(now.slice(17, 19)) < 50 ? 1 : 2);
  await clinic.manager.send('POST', 'slots/rules', {
    resourceIds: [doctor.id],
    from: clinic.monday,
    to: clinic.day(1),
    release: { daysBefore: daysBetween(dateOf(soon), clinic.monday), at: clockOf(soon) },
  });
  await expect(page.locator('db-time-list')).toContainText(
    `More times open on ${words.moment(soon)}.`,
  );
  await expect(button(page, new RegExp(`^${words.day(clinic.monday)}, 9:00\\sam`))).toBeVisible({
    timeout: 90_000,
  });
  await expect(page.getByText('More times open')).toHaveCount(0);
});

test('a time that is kept for phone calls is on the sheet, and its booking asks for a number', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const type = await addType(clinic, doctor, { mode: 'phone' });
  await clinic.manager.send('PATCH', `resources/${doctor.id}`, {
    shifts: [{ ...MORNING, visitTypeIds: [type.id] }],
  });
  await clinic.fill(doctor);
  const patient = await clinic.addPatient('Caller Sample');
  const page = await open(patient, `sheets/availability?date=${clinic.monday}`);

  await page
    .getByRole('link', { name: `with ${doctor.name}, ${type.name}` })
    .first()
    .click();
  await button(page, 'Continue').click();
  await expect(page.locator('dl')).toContainText('We will call you.');
  await button(page, 'Request this appointment').click();
  await expect(page.getByRole('alert')).toContainText('Enter the number that we should call.');
  await page.getByLabel('Number to call').fill('030 12345');
  await button(page, 'Request this appointment').click();
  await expect(page.getByRole('article')).toContainText('Phone call');
  expect(await clinic.manager.send('GET', `patients/${patient.id}`)).toMatchObject({
    phone: '030 12345',
    smsConsent: false,
  });

  await page.goto(`sheets/availability?date=${clinic.monday}`);
  await page
    .getByRole('link', { name: `with ${doctor.name}, ${type.name}` })
    .first()
    .click();
  await button(page, 'Continue').click();
  await expect(page.getByLabel('Number to call')).toHaveValue('030 12345');
  await page.getByLabel('Number to call').fill('030 54321');
  await button(page, 'Request this appointment').click();
  await expect(page.getByRole('article')).toContainText('Phone call');
  expect((await clinic.manager.send('GET', `patients/${patient.id}`)).phone).toBe('030 54321');
});

test('a video visit can be joined from the link in its mail, in German too', async ({
  clinic,
  open,
}) => {
  await clinic.manager.send('PATCH', 'clinic', {
    videoUrl: 'https://meet.example/{room}',
    noticeDelaySeconds: 0,
  });
  const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient('Video Sample')];
  const type = await addType(clinic, doctor, { mode: 'video' });
  const visit = await clinic.book(patient, (await clinic.fill(doctor))[0], {
    visitTypeId: type.id,
  });

  const german = await open(patient, 'book/appointments', { ...PHONE, locale: 'de-DE' });
  await expect(german.getByRole('link', { name: 'Am Videogespräch teilnehmen' })).toBeVisible();

  const page = await open(null, await clinic.linkFor(patient.email, ''), PHONE);
  const join = page.getByRole('link', { name: 'Join the video call' });
  await expect(join).toHaveAttribute('href', visit.videoUrl);
  await expect(join).toHaveAttribute('target', '_blank');
  await expect(join).toHaveAttribute('rel', 'noopener noreferrer');
  await expectAccessible(page);
  await clinic.manager.send('POST', `appointments/${visit.id}/cancel`);
  await expect(join).toHaveCount(0);
});

test('sheets, the record and the report show a site’s groups and squeeze-ins', async ({
  clinic,
  open,
}) => {
  const site = await addSite(clinic);
  const afternoon = { weekdays: [1], start: '14:00', end: '15:00', siteId: site.id };
  const doctor = await clinic.addDoctor({
    shifts: [MORNING, afternoon, { ...afternoon, start: '15:00', end: '16:00', places: 4 }],
  });
  const [atMain, , single, group] = await clinic.fill(doctor);
  const book = async (name, slot, more = {}) =>
    clinic.book(await clinic.addPatient(name), slot, more);
  await book('Main Sample', atMain);
  await book('Booked Sample', single);
  const squeezed = await book('Urgent Sample', single, { squeezeIn: true });
  for (const name of ['One Sample', 'Two Sample']) await book(name, group);

  const page = await open({ role: 'manager' }, `sheets/day-list?date=${clinic.monday}`);
  await expect(page.getByText('Main Sample')).toBeVisible();
  await page.getByLabel('Site', { exact: true }).selectOption({ label: site.name });
  await expect(page.getByText('Main Sample')).toHaveCount(0);
  await expect(page.getByRole('row', { name: 'Urgent Sample' })).toContainText('Squeezed in');
  await expectAccessible(page);

  await page.goto(`sheets/timetable?date=${clinic.monday}`);
  await expect(page.getByRole('cell', { name: 'Group, 2 of 4' })).toContainText('Two Sample');
  await expect(page.getByText('Main Sample')).toHaveCount(0);

  await page.goto(`reports?date=${clinic.monday}&weeks=1`);
  await expect(page.getByRole('columnheader').last()).toHaveText('Squeeze-ins');
  const cells = page.getByRole('row', { name: doctor.name }).getByRole('cell');
  await expect(cells.nth(1)).toHaveText('5.0');
  await expect(cells.last()).toHaveText('1');

  await page.goto(`patients/${squeezed.patientId}`);
  await expect(page.getByRole('listitem').filter({ hasText: site.name })).toContainText(
    'Squeezed in',
  );
});

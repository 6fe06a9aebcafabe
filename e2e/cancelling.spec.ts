import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { box, button, expectAccessible, toast } from './support/screens.js';

const dialog = (page) => page.getByRole('dialog').last();
const openVisit = (page, { start }) =>
  button(page, `${words.date(start)}, ${words.time(start)}`).click();

test.beforeEach(({ clinic }) => clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds: 0 }));
test.afterEach(({ clinic }) => clinic.manager.send('PATCH', 'clinic', { noticeDelaySeconds: 15 }));

test('cancelling asks who wanted it, and the report splits by that', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const [slot, later] = await clinic.fill(doctor);
  const patient = await clinic.addPatient('Cancel Sample');
  const visit = await clinic.book(patient, slot);
  const page = await open({ role: 'manager' }, `patients/${patient.id}`);
  await openVisit(page, visit);
  await button(page, 'Cancel appointment…').click();
  await button(page, 'Keep it').click();
  await expect(button(page, 'Cancel appointment…')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByLabel('Reason for cancelling').fill('Away that week');
  await button(page, 'Cancel appointment').click();
  await expect(dialog(page).getByRole('alert')).toContainText('Choose who asked for it.');
  await expectAccessible(page);

  // Someone else moves it meanwhile. The form shows that, and keeps what was typed.
  await clinic.manager.send('POST', `appointments/${visit.id}/move`, {
    start: later.start,
    end: later.end,
  });
  await page.getByRole('radio', { name: 'The patient' }).check();
  await button(page, 'Cancel appointment').click();
  await expect(page.locator('db-cancel-form')).toContainText(words.shortMoment(later.start));
  await button(page, 'Cancel appointment').click();
  await expect(toast(page)).toContainText('Cancelled: Cancel Sample');
  await openVisit(page, later);
  await expect(dialog(page)).toContainText(
    /The patient asked to cancel\.\s*Reason given: Away that week/,
  );

  await page.goto(`reports?date=${clinic.monday}&weeks=1&resource=${doctor.id}`);
  await expect(page.getByRole('columnheader').last()).toHaveText('Cancelled by the patient');
  await expect(page.getByRole('cell').last()).toHaveText('1');
});

test('a doctor proposes another time, and the patient takes it from the mail', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor, 2);
  const patient = await clinic.addPatient('Proposal Sample');
  await patient.request(slots[0]);
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  await box(page, 'Proposal Sample').locator('.box-title').click();
  await button(dialog(page), 'Decline…').click();
  await page.getByLabel('Propose another time').check();
  await page.getByRole('radio', { name: words.shortMoment(slots[8].start) }).check();
  await expectAccessible(page);
  await button(page, `Decline and propose ${words.shortMoment(slots[8].start)}`).click();
  await expect(toast(page)).toContainText('Declined, with another time proposed');

  const phone = await open(null, await clinic.linkFor(patient.email, 'was declined'), PHONE);
  await expect(phone.getByRole('article')).toContainText(words.moment(slots[8].start));
  await expectAccessible(phone);
  await button(phone, 'Accept this time').click();
  await expect(phone.getByRole('heading', { name: 'Your appointment is confirmed' })).toBeVisible();
  expect(await clinic.appointmentsOf(doctor)).toMatchObject([
    { status: 'confirmed', start: slots[8].start },
  ]);
});

test('a patient learns that a proposed time has gone, and turns it down', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const [asked, proposal] = await clinic.fill(doctor);
  const patient = await clinic.addPatient('Late Sample');
  await clinic.manager.send('POST', `appointments/${(await patient.request(asked)).id}/decline`, {
    proposal,
  });
  await clinic.book(await clinic.addPatient('Quick Sample'), proposal);
  const phone = await open(patient, 'book/appointments', PHONE);
  await button(phone, 'Accept this time').click();
  await expect(phone.getByRole('alert')).toContainText('taken');
  await button(phone, 'No, thank you').click();
  await expect(toast(phone)).toContainText('Nothing has been booked.');
  await expect(button(phone, 'Accept this time')).toHaveCount(0);
});

test('reception takes a proposed time for a patient who can only be phoned', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const [asked, proposal] = await clinic.fill(doctor);
  const { id: patientId } = await clinic.manager.send('POST', 'patients', {
    name: 'Phoned Sample',
    phone: '01632 960077',
  });
  const request = await clinic.manager.send('POST', `slots/${asked.id}/request`, { patientId });
  await clinic.manager.send('POST', `appointments/${request.id}/decline`, { proposal });
  const calls = async () =>
    (await clinic.manager.list('calls')).filter((call) => call.patientId === patientId);
  await expect.poll(calls).toMatchObject([{ kind: 'declined' }]);

  const page = await open({ role: 'reception' }, 'desk');
  const call = page
    .locator('db-call-list')
    .getByRole('listitem')
    .filter({ hasText: 'Phoned Sample' });
  await expect(call).toContainText(`Proposed instead: ${words.shortMoment(proposal.start)}`);
  await button(call, 'Book the proposed time').click();
  await expect(toast(page)).toContainText('Booked: Phoned Sample');
  await expect.poll(calls).toEqual([]);
});

test('a doctor’s series is their own, and its one mail opens every visit', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  await clinic.fill(doctor, 15);
  const patient = await clinic.addPatient('Weekly Sample');
  const page = await open(doctor, `patients/${patient.id}`);
  await button(page, 'Book a series').click();
  await page.getByLabel('Number of visits').fill('3');
  await button(page, 'Preview').click();
  await expect(dialog(page)).toContainText(`The visits are with ${doctor.name}.`);
  await button(page, 'Book 3 visits').click();

  const phone = await open(
    null,
    await clinic.linkFor(patient.email, 'Your 3 appointments are confirmed'),
    PHONE,
  );
  const visits = phone.getByRole('article');
  await expect(visits).toHaveCount(3);
  await expectAccessible(phone);
  await button(visits.nth(1), 'Cancel appointment').click();
  await button(phone, 'Yes, cancel it').click();
  await expect(visits).toContainText(['Confirmed', 'Cancelled', 'Confirmed']);
});

test('a manager edits a plan template, and undoes that', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  const steps = [{ minutes: 20 }, { minutes: 40, waitMinutes: 120 }];
  const { id } = await clinic.manager.send('POST', 'plan-templates', { name: 'Knee check', steps });
  const stored = async () =>
    (await clinic.manager.list('plan-templates')).find((one) => one.id === id);
  const page = await open({ role: 'manager' }, 'settings/visit-types');
  await button(page.getByRole('listitem').filter({ hasText: 'Knee check' }), 'Edit').click();
  const step = (number) => page.getByRole('group', { name: `Step ${number}` });
  await dialog(page).getByLabel('Name').fill('Hip check');
  await button(page, 'Add a step').click();
  await step(3).getByLabel('With').selectOption({ label: doctor.name });
  await button(step(3), 'Move up').click();
  await button(page, 'Remove step 1').click();
  await step(2).getByLabel('Length in minutes').fill('0');
  await button(page, 'Save the template').click();
  await expect(step(2).locator('.error')).toBeVisible();
  await expectAccessible(page);
  await step(2).getByLabel('Length in minutes').fill('45');
  await button(page, 'Save the template').click();
  await expect.poll(stored).toMatchObject({
    name: 'Hip check',
    steps: [
      { resourceId: doctor.id, minutes: 30 },
      { minutes: 45, waitMinutes: 120 },
    ],
  });
  await button(toast(page), 'Undo').click();
  await expect.poll(stored).toMatchObject({ name: 'Knee check', steps });
});

test('a rebooked patient’s trail shows their own move', async ({ clinic, open }) => {
  const [doctor, cover] = [await clinic.addDoctor(), await clinic.addDoctor()];
  const [{ start, end }] = await clinic.fill(doctor);
  const patient = await clinic.addPatient('Trail Sample');
  const visit = await clinic.book(patient, { resourceId: doctor.id, start, end });
  await clinic.manager.send('POST', 'blocks', {
    ...{ resourceId: doctor.id, title: 'Sick', start, end },
    decisions: [{ appointmentId: visit.id, to: { resourceId: cover.id, start, end } }],
  });
  const page = await open({ role: 'manager' }, `reports/audit?patient=${patient.id}`);
  const when = words.shortMoment(start);
  const latest = page.locator('db-audit-list').getByRole('listitem').first();
  await expect(latest).toContainText(
    `Moved: ${when} with ${doctor.name} → ${when} with ${cover.name}`,
  );
  await expect(latest).not.toContainText('Sick');
});

import { words } from './support/clinic.js';
import { expect, PHONE, test } from './support/fixtures.js';
import {
  box,
  button,
  drag,
  expectAccessible,
  pointInTimeline,
  pointOn,
  toast,
} from './support/screens.js';

const dialog = (page) => page.getByRole('dialog').last();
const at = (clinic, doctor, start, end) => ({
  resourceId: doctor.id,
  start: `${clinic.monday}T${start}`,
  end: `${clinic.monday}T${end}`,
});

test('a doctor ticks a checklist on the box and in the visit, and schedules the next', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const [slot] = await clinic.fill(doctor, 12);
  const type = await clinic.manager.send('POST', 'visit-types', {
    name: 'Wound check',
    minutes: 60,
    followUp: '1w',
    checklist: ['Photo', 'Dressing'],
    resourceIds: [doctor.id],
  });
  await clinic.book(await clinic.addPatient('Recall Sample'), slot, { visitTypeId: type.id });

  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  const visit = box(page, 'Recall Sample');
  await visit.getByRole('checkbox', { name: 'Photo' }).click();
  await expect(visit).toContainText('1/2');
  await visit.locator('.box-title').click();
  await dialog(page).getByLabel('Dressing').check();
  await button(dialog(page), 'Schedule next').click();
  await expect(dialog(page)).toContainText(`due on ${words.date(clinic.day(7))}`);
  const site = (await clinic.manager.list('sites')).find(({ id }) => id === slot.siteId);
  const time = button(dialog(page), `${words.shortDay(clinic.day(7))}, 9:00 am, ${site.name}`);
  await expect(time).toBeVisible();
  await expectAccessible(page);
  await time.click();
  await expect(dialog(page)).toContainText(`The next visit is on ${words.date(clinic.day(7))}`);
  await page.keyboard.press('Escape');
  await expect(visit).toHaveClass(/tone-closed/);
  await button(toast(page), 'Undo').click();
  await expect(toast(page)).toContainText('Undone');
  await page.goto(`doctor?date=${clinic.monday}`);
  await expect(visit).toHaveClass(/tone-confirmed/);
});

test('a plan grows by its handle, pushes its later steps, and is booked again as a template', async ({
  clinic,
  open,
}) => {
  const first = await clinic.addDoctor({ name: 'Dr Plan One' });
  const second = await clinic.addDoctor({ name: 'Dr Plan Two' });
  for (const doctor of [first, second]) await clinic.fill(doctor, 2);
  const patient = await clinic.addPatient('Chain Sample');
  await clinic.book(patient, at(clinic, first, '09:00', '10:00'));
  const starts = async () =>
    (await clinic.manager.list(`plans?patientId=${patient.id}`))[0].steps.map(({ start }) =>
      start.slice(11, 16),
    );
  const page = await open({ role: 'manager' }, `manager?date=${clinic.monday}&filter=Dr Plan`);
  const cell = (doctor, clock) => pointInTimeline(page, doctor.name, `${clinic.monday}T${clock}`);

  await box(page, 'Dr Plan One: Chain Sample').click();
  await button(page, 'Start a care plan from here').click();
  await page.getByLabel('Name of the plan').fill('Shoulder');
  await button(page, 'Save name and colour').click();
  await button(page, 'Save as a template').waitFor();
  await expect(dialog(page).getByRole('heading')).toHaveText('Shoulder for Chain Sample');
  await page.reload();

  const handle = button(page, 'Add a step for Chain Sample');
  await drag(page, await pointOn(handle), await cell(second, '11:00'));
  await expect(box(page, 'Dr Plan Two: Chain Sample')).toBeVisible();
  await expect(page.locator('[data-layer=links] .arrow')).toHaveCount(1);
  expect(await starts()).toEqual(['09:00', '11:00']);

  await drag(
    page,
    await pointOn(box(page, 'Dr Plan One: Chain Sample')),
    await cell(first, '12:00'),
  );
  await expect(toast(page)).toContainText('Step 2');
  await button(toast(page), 'Push the later steps').click();
  await expect.poll(starts).toEqual(['12:00', '14:00']);
  await expect(
    box(page, `Dr Plan Two: Chain Sample, Confirmed, ${words.day(clinic.monday)}, 2:00 pm`),
  ).toBeVisible();

  await handle.press('Enter');
  await dialog(page).getByLabel('With', { exact: true }).selectOption({ label: first.name });
  await expect(dialog(page).getByRole('radio', { checked: true })).toHaveAccessibleName(
    /3:00.pm Dr Plan One/,
  );
  await expectAccessible(page);
  await button(page, 'Add the step').click();
  await expect.poll(starts).toEqual(['12:00', '14:00', '15:00']);

  const phone = await open(patient, 'book/appointments', PHONE);
  await expect(
    phone.getByRole('region', { name: 'Care plan: Shoulder' }).getByRole('listitem'),
  ).toHaveCount(3);

  await page.goto(`patients/${patient.id}`);
  await button(page, 'Shoulder').click();
  await button(page, 'Save as a template').click();
  await button(page, 'Save the template').click();
  await expect(toast(page)).toContainText('Template saved.');
  await page.goto(`patients/${(await clinic.addPatient('Second Sample')).id}`);
  await button(page, 'Book a plan').click();
  await page.getByLabel('Template', { exact: true }).selectOption({ label: 'Shoulder' });
  await expect(dialog(page)).toContainText('Dr Plan Two');
  await expect(dialog(page)).toContainText('one trip');
  await button(page, 'Book plan').click();
  await expect(button(page, 'Shoulder')).toBeVisible();
});

test('a round grows by its handle no earlier than travel allows, and reads as a list on a phone', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor({ name: 'Dr Round' });
  const anna = await clinic.manager.send('POST', 'patients', {
    name: 'Homebound Sample',
    phone: '01632 960003',
  });
  await clinic.book(anna, at(clinic, doctor, '09:00', '10:00'), {
    address: '1 First & Last Lane',
    travelMinutes: 30,
  });
  await clinic.addPatient('Neighbour Sample');

  const page = await open({ role: 'reception' }, `manager?date=${clinic.monday}&filter=Dr Round`);
  const cell = await pointInTimeline(page, doctor.name, `${clinic.monday}T10:00`);
  await drag(page, await pointOn(button(page, 'Add a stop after Homebound Sample')), {
    ...cell,
    x: cell.x - 30,
  });
  await expect(page.getByLabel('Start')).toHaveValue('10:30 am');
  await page.getByRole('combobox', { name: 'Patient' }).fill('Neighbour');
  await page.getByRole('option', { name: /^Neighbour Sample/ }).click();
  await page.getByLabel('Address').fill('2 Other Lane');
  await button(page, 'Book the home visit').click();
  await expect(page.locator('[data-layer=links] .arrow')).toHaveText('Travel');
  await expect(page.locator('.box-handle')).toHaveAccessibleName(
    'Add a stop after Neighbour Sample',
  );

  const phone = await open(doctor, `doctor?date=${clinic.monday}`, PHONE);
  await phone.getByRole('link', { name: 'Open the round' }).click();
  const stops = phone.getByRole('region', { name: doctor.name }).getByRole('listitem');
  await expect(stops).toContainText([
    /Homebound Sample.*1 First & Last Lane.*01632 960003.*Travel: 30 min/,
    /Neighbour Sample/,
  ]);
  await expect(stops.first().getByRole('link', { name: 'Map' })).toHaveAttribute(
    'href',
    /query=1%20First%20%26%20Last%20Lane$/,
  );
  await expectAccessible(phone);
});

test('reception books a series round a clash, cancels its end, and invites a recall', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const slots = await clinic.fill(doctor, 15);
  await clinic.book(await clinic.addPatient('Clash Sample'), slots[40]);
  const patient = await clinic.addPatient('Series Sample');
  const page = await open({ role: 'reception' }, `patients/${patient.id}`);
  await button(page, 'Book a series').click();
  await page.getByLabel('Number of visits').fill('3');
  await page.getByLabel('With', { exact: true }).selectOption({ label: doctor.name });
  await expect(page.getByRole('radio', { checked: true })).toHaveAccessibleName(
    new RegExp(doctor.name),
  );
  await button(page, 'Preview').click();
  await expect(dialog(page).getByRole('listitem').nth(1)).toContainText('Clash Sample is booked');
  await expectAccessible(page);
  await button(page, 'Book 3 visits').click();
  await button(page, `${words.date(clinic.day(7))}, 10:00 am`).click();
  await button(page, 'Cancel appointment…').click();
  await page.getByLabel('The clinic').check();
  await page.getByLabel('Cancel this and the following').check();
  await button(page, 'Cancel 2 appointments').click();
  await expect(page.getByRole('main').getByRole('listitem')).toContainText([
    'Cancelled',
    'Cancelled',
    'Confirmed',
  ]);

  await page.getByRole('link', { name: 'Care' }).click();
  const recall = page.getByRole('listitem').filter({ hasText: 'Otto Exemplar' });
  await button(recall, 'Invite to book').click();
  await expect(recall).toContainText('Invited on');
  await expectAccessible(page);
});

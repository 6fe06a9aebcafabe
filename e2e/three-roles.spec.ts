import { words } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import {
  box,
  button,
  drag,
  freeBox,
  pointInGrid,
  pointInTimeline,
  pointOn,
  toast,
} from './support/screens.js';

const NAME = `<b>O'Neil & "Sons"</b>`;

// Kiritimati is half a day ahead of the clinic, and Honolulu half a day behind.
for (const timezoneId of ['Europe/Berlin', 'Pacific/Kiritimati', 'Pacific/Honolulu']) {
  test(`generate, request, confirm, drag, undo and redo, with browsers in ${timezoneId}`, async ({
    clinic,
    open,
  }) => {
    const { monday } = clinic;
    const day = words.day(monday);
    const dr = await clinic.addDoctor();
    const email = clinic.newEmail();
    const manager = await open({ role: 'manager' }, `manager?date=${monday}&filter=${dr.name}`, {
      timezoneId,
    });
    const doctor = await open(dr, `doctor?date=${monday}`, { timezoneId });
    const patient = await open(null, `book?doctor=${dr.id}&date=${monday}`, { timezoneId });

    const expectEveryoneSees = async (status: string, time: string) => {
      await expect(box(manager, `${dr.name}: ${NAME}, ${status}, ${day}, ${time}`)).toBeVisible();
      await expect(box(doctor, `${NAME}, ${status}, ${day}, ${time}`)).toContainText(NAME);
      const own = box(patient, `Your appointment, ${day}, ${time} with ${dr.name}: ${status}`);
      await expect(own).toHaveClass(status === 'Confirmed' ? /tone-confirmed/ : /tone-waiting/);
    };

    await test.step('the manager drags over a morning', async () => {
      await expect(patient.getByText('There are no free times on these days.')).toBeVisible();
      await expect(patient.getByText('All times are clinic time (Europe/Berlin).')).toHaveCount(
        timezoneId === 'Europe/Berlin' ? 0 : 1,
      );
      await drag(
        manager,
        await pointInTimeline(manager, dr.name, `${monday}T09:00`),
        await pointInTimeline(manager, dr.name, `${monday}T12:00`),
      );
      await expect(toast(manager)).toContainText('4 slots added.');
      await expect(freeBox(doctor, monday, '12:00 pm')).toBeVisible();
      await expect(patient.getByRole('region', { name: 'Earliest free time' })).toContainText(
        `${day}, 9:00 am`,
      );
    });

    await test.step('a new patient requests a time with a mailed code', async () => {
      await box(patient, `${day}, 9:00 am`).click();
      await patient.getByLabel('Full name').fill(NAME);
      await patient.getByLabel('Email address').fill(email);
      await patient.getByLabel('Reason for the visit').fill('A <i>sore</i> knee');
      await button(patient, 'Continue').click();
      await patient.getByLabel('Code', { exact: true }).fill(await clinic.codeFor(email));
      await button(patient, 'Continue').click();
      await expect(patient.locator('dl')).toContainText(NAME);
      await button(patient, 'Request this appointment').click();
      await expect(
        patient.getByRole('heading', { name: 'Your request has been sent' }),
      ).toBeVisible();
      await patient.goto(`book?doctor=${dr.id}&date=${monday}`);
      await expectEveryoneSees('Awaiting confirmation', '9:00 am');
    });

    await test.step('the doctor confirms it from the inbox', async () => {
      const inbox = doctor.getByRole('complementary', { name: 'Requests' });
      await expect(inbox).toContainText('A <i>sore</i> knee');
      await button(inbox, 'Confirm').click();
      await expectEveryoneSees('Confirmed', '9:00 am');
    });

    await test.step('the doctor drags it onto a free slot', async () => {
      await drag(doctor, await pointOn(box(doctor, NAME)), await pointInGrid(doctor, monday, 11.5));
      await expectEveryoneSees('Confirmed', '11:00 am');
      await expect(box(patient, `${day}, 9:00 am, free`)).toBeVisible();
      await expect(freeBox(doctor, monday, '11:00 am')).toHaveCount(0);
    });

    await test.step('and undoes and redoes that', async () => {
      await button(doctor, /^Undo: Move <b>O'Neil/).click();
      await expectEveryoneSees('Confirmed', '9:00 am');
      await button(doctor, /^Redo: Move <b>O'Neil/).click();
      await expectEveryoneSees('Confirmed', '11:00 am');
      await expect(button(doctor, 'Redo')).toBeDisabled();
    });

    await test.step('undoing the generation keeps the booked slot', async () => {
      await manager.keyboard.press('Control+z');
      await expect(toast(manager)).toContainText('1 slot stays, because it is booked.');
      await expect(doctor.locator('.box')).toHaveCount(1);
    });

    const [stored] = await clinic.appointmentsOf(dr);
    expect(stored.start).toMatch(new RegExp(`^${monday}T11:00:00\\+0[12]:00$`));
  });
}

import { expect, test } from './support/fixtures.js';
import { button, freeBox, toast } from './support/screens.js';

let doctor, slots, page;

test.beforeEach(async ({ clinic, open }) => {
  doctor = await clinic.addDoctor();
  slots = await clinic.fill(doctor);
  page = await open(doctor, `doctor?date=${clinic.monday}`);
  await expect(button(page, 'Undo')).toBeDisabled();
  for (const time of ['9:00 am', '10:00 am', '11:00 am']) {
    await freeBox(page, clinic.monday, time).locator('.box-open').press('Delete');
    await expect(button(page, new RegExp(`^Undo: Delete a slot.*${time}`))).toBeEnabled();
  }
});

const expectSlots = (count) => expect(page.locator('.box.tone-free')).toHaveCount(count);

test('works from the snack bar and by keys, after a reload too, but not in a text field', async ({
  clinic,
}) => {
  await button(toast(page), 'Undo').click();
  await expectSlots(6);
  await page.reload();
  await expect(button(page, /^Redo: /)).toBeEnabled();

  for (const [keys, count] of [
    ['Control+z', 7],
    ['Meta+z', 8],
    ['Control+y', 7],
    ['Control+Shift+Z', 6],
    ['Meta+Shift+Z', 5],
  ]) {
    await page.keyboard.press(keys);
    await expectSlots(count);
  }

  await freeBox(page, clinic.monday, '2:00 pm').click();
  await page.getByLabel('Reason for the visit').pressSequentially('x');
  await page.keyboard.press('Control+z');
  await expect(page.getByLabel('Reason for the visit')).toHaveValue('');
});

test('the history panel goes back and forward to a point', async () => {
  await button(page, 'History').click();
  const current = page.getByRole('dialog').locator('[aria-current]');
  const step = (name) => button(page.getByRole('dialog'), name);
  await expect(current).toContainText('11:00 am');
  await step('Before your first change').click();
  await expectSlots(8);
  await step(/^Delete a slot, .{5,12}, 10:00 am/).click();
  await expectSlots(6);
  await expect(current).toHaveText(/Delete a slot, .{5,12}, 10:00 am/);
});

test('brings the affected date and hour into view', async ({ clinic }) => {
  await button(page, 'Later').click();
  await expectSlots(0);
  await page
    .locator('db-time-grid')
    .evaluate((element) => (element.scrollTop = element.scrollHeight));
  await page.keyboard.press('Control+z');
  await expect(freeBox(page, clinic.monday, '11:00 am')).toBeInViewport();
});

test('says why it cannot undo, and skips to an older action', async ({ clinic }) => {
  const { resourceId, start, end } = slots[2];
  await clinic.manager.send('POST', 'slots', { resourceId, start, end });
  await page.keyboard.press('Control+z');
  await expect(toast(page)).toContainText(/That cannot be undone. A slot on .* would overlap/);
  await button(toast(page), 'Skip it').click();
  await button(page, /^Undo: Delete a slot.*10:00 am/).click();
  await expectSlots(7);
});

test('a double click does one thing', async ({ clinic }) => {
  await freeBox(page, clinic.monday, '12:00 pm').dblclick({ delay: 120 });
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await button(page, 'Delete slot').click();
  await button(page, /^Undo: Delete a slot.*12:00 pm/).dblclick({ delay: 120 });
  await expect(button(page, /^Redo: .*12:00 pm/)).toBeEnabled();
  await page.reload();
  await expect(button(page, /^Undo: Delete a slot.*11:00 am/)).toBeEnabled();
  await expectSlots(5);
});

import type { Page } from '@playwright/test';
import type { Clinic } from './support/clinic.js';
import { expect, test } from './support/fixtures.js';
import { box, button, expectAccessible, toast } from './support/screens.js';

/** A dialog that stays open gets its step in the history back a moment after Back. */
async function backFromDialog(page: Page) {
  await expect.poll(() => page.evaluate(() => history.state.dialog?.isStep)).toBe(true);
  await page.goBack();
}

/** A doctor's calendar, on the week of one request. An earlier page is behind it in the history. */
async function calendarWithRequest(clinic: Clinic, open, name: string) {
  const doctor = await clinic.addDoctor();
  const [slot] = await clinic.fill(doctor);
  await (await clinic.addPatient(name)).request(slot);
  const page = await open(doctor, `doctor?date=${clinic.day(-7)}`);
  await button(page, 'Later').click();
  await expect(page).toHaveURL(new RegExp(clinic.monday));
  const openVisit = () => box(page, name).locator('.box-open').click();
  await openVisit();
  return { doctor, page, openVisit, note: page.getByLabel('Staff note') };
}

test('✕, Escape, Back and a link all ask before they lose a note', async ({ clinic, open }) => {
  const { page, note } = await calendarWithRequest(clinic, open, 'Nina Noted');
  const address = page.url();
  const keep = button(page, 'Keep editing');
  await note.fill('Bring the blood results');
  for (const leave of [
    () => page.keyboard.press('Escape'),
    () => button(page, 'Close').click(),
    () => backFromDialog(page),
    () => page.getByRole('link', { name: 'Open record' }).click(),
  ]) {
    await leave();
    await expect(keep).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(keep).toHaveCount(0);
    await expect(note).toHaveValue('Bring the blood results');
    expect(page.url()).toBe(address);
  }

  await page.keyboard.press('Escape');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(keep).toHaveCount(0);
  await page.getByRole('link', { name: 'Open record' }).click();
  await button(page, 'Discard').click();
  await expect(page).toHaveURL(/patients\//);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.goBack();
  await expect(page).toHaveURL(address);
  await page.goBack();
  await expect(page).toHaveURL(new RegExp(clinic.day(-7)));
});

test('Back closes only the top dialog, and dialogs leave no steps behind', async ({
  clinic,
  open,
}) => {
  const { page, openVisit, note } = await calendarWithRequest(clinic, open, 'Basil Back');
  const address = page.url();
  const dialogs = page.locator('db-dialog-frame');
  await button(page.getByRole('dialog'), /^Find another time/).click();
  await expect(dialogs).toHaveCount(2);
  await backFromDialog(page);
  await expect(dialogs).toHaveCount(1);
  await backFromDialog(page);
  await expect(dialogs).toHaveCount(0);
  await expect(page).toHaveURL(address);

  await openVisit();
  await note.fill('Thought better of');
  await note.fill('');
  await page.keyboard.press('Escape');
  await expect(dialogs).toHaveCount(0);
  await openVisit();
  await note.fill('Saved');
  await button(page, 'Save details').click();
  await expect(toast(page)).toBeVisible();
  await expect(dialogs).toHaveCount(0);
  await page.reload();
  await expect(box(page, 'Basil Back')).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(new RegExp(clinic.day(-7)));
});

test('a search is not worth a question, and any form’s text is', async ({ clinic, open }) => {
  const doctor = await clinic.addDoctor();
  await clinic.fill(doctor);
  const page = await open(doctor, `doctor?date=${clinic.monday}`);
  const openSlot = () => box(page, 'Free').first().locator('.box-open').click();
  await openSlot();
  await page.getByRole('combobox', { name: 'Patient' }).fill('Nobody');
  await page.goBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page).toHaveURL(/doctor/);

  await openSlot();
  await page.getByLabel('Reason for the visit').fill('Earache');
  await button(page, 'Book patient').click();
  await button(page, 'Close').click();
  await button(page, 'Discard').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('working days that were ticked are asked about, and an untouched rota is not', async ({
  clinic,
  open,
}) => {
  const doctor = await clinic.addDoctor();
  const page = await open({ role: 'manager' }, 'settings/rota');
  await button(page, doctor.name).click();
  await page.getByLabel('Shift 1 ends').first().focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await button(page, doctor.name).click();
  await page.getByRole('checkbox', { name: 'Sunday' }).check();
  await button(page, 'Close').click();
  await expect(button(page, 'Keep editing')).toBeFocused();
});

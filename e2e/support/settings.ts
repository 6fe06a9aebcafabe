import { expect, type Page } from '@playwright/test';
import { button, toast } from './screens.js';

export function dayRow(page: Page, day: string) {
  return page.getByRole('group', { name: day, exact: true });
}

/** Opens the rules of one of a day's shifts, and returns their panel. */
export async function openRules(page: Page, day: string, shift = 1) {
  await button(dayRow(page, day), `Rules of shift ${shift}`).click();
  return page.getByRole('group', { name: `Rules for ${day}` });
}

/** Saves the open dialog, which is about something of this name. */
export async function save(page: Page, name: string) {
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(toast(page)).toContainText(`${name} saved.`);
}

import type { Page } from '@playwright/test';
import { words } from './clinic.js';

/** A box of the diary, by its column and its time. */
export async function boxAt(page: Page, column: string, date: string, clock: string) {
  const headings = page.locator('.column-heading strong');
  await headings.getByText(column, { exact: true }).waitFor();
  const index = (await headings.allTextContents()).indexOf(column);
  const time = `${words.day(date)}, ${words.time(`${date}T${clock}:00`)} –`;
  return page
    .locator(`db-day-columns td:nth-child(${index + 1}) > div > .box`)
    .locator(`.box-open[aria-label*=${JSON.stringify(time)}]`);
}

/** The names that do not fit their box, and how many were looked at. */
export function cutNames(page: Page) {
  return page.locator('db-day-columns .box:not(.tone-free) .box-title').evaluateAll((titles) => {
    const cut = titles.filter((title) => {
      const text = document.createRange();
      text.selectNodeContents(title);
      const [name, box] = [text, title.parentElement].map((one) => one.getBoundingClientRect());
      return name.width === 0 || name.right > box.right + 0.5 || name.bottom > box.bottom + 1;
    });
    return { of: titles.length, cut: cut.map(({ textContent }) => textContent) };
  });
}

export async function choosePatient(page: Page, name: string) {
  await page.getByRole('combobox', { name: 'Patient' }).fill(name);
  await page
    .getByRole('option', { name: new RegExp(`^${name}`) })
    .first()
    .waitFor();
  await page.keyboard.press('Enter');
}

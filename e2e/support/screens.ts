import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import { DEFAULT_SETTINGS } from '../../src/contract/settings.js';
import { words } from './clinic.js';

interface Point {
  x: number;
  y: number;
}

export function button(scope: Page | Locator, name: string | RegExp) {
  return scope.getByRole('button', { name, exact: true });
}

/** A box on a calendar, by the start of its label. */
export function box(page: Page, label: string) {
  return page
    .locator('.box')
    .filter({ has: page.locator(`.box-open[aria-label^=${JSON.stringify(label)}]`) });
}

export function freeBox(page: Page, date: string, time: string) {
  return box(page, `Free, ${words.day(date)}, ${time}`);
}

export function toast(page: Page) {
  return page.locator('mat-snack-bar-container:not([mat-exit])');
}

export async function goToDate(page: Page, date: string) {
  await button(page, 'Go to a date').click();
  await page.getByLabel('Type a date').fill(date);
  await page.keyboard.press('Enter');
}

/** What is open beside the diary. */
export function panel(page: Page) {
  return page.locator('db-panel-frame');
}

export async function chooseFromMore(page: Page, name: string) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name }).click();
}

/** A live update may redraw the element between finding and measuring it. */
async function boundsOf(locator: Locator) {
  let bounds;
  await expect.poll(async () => (bounds = await locator.boundingBox())).not.toBeNull();
  return bounds;
}

/** A point on an element, `down` of the way from its top. */
export async function pointOn(locator: Locator, down = 0.5, across = 0.4): Promise<Point> {
  const { x, y, width, height } = await boundsOf(locator);
  return { x: x + width * across, y: y + height * down };
}

/** The point of a time in the doctor's day or week. */
export async function pointInGrid(page: Page, date: string, hour: number): Promise<Point> {
  const column = await pointOn(page.locator(`db-time-grid [data-date="${date}"]`));
  const row = await pointOn(
    page.locator('.calendar_default_rowheader').nth(Math.floor(hour) - DEFAULT_SETTINGS.firstHour),
    hour % 1,
  );
  return { x: column.x, y: row.y + 4 };
}

/** The point of a cell on the timeline, in the margin under the row's boxes. */
export async function pointInTimeline(
  page: Page,
  doctor: string,
  cellStart: string,
): Promise<Point> {
  const column = await pointOn(page.locator(`[data-start="${cellStart}:00"]`));
  const row = await pointOn(
    page.locator('.scheduler_default_rowheader', { hasText: doctor }),
    0.92,
  );
  return { x: column.x, y: row.y };
}

export async function drag(page: Page, from: Point, to: Point, meanwhile?: () => Promise<unknown>) {
  await page.mouse.move(from.x, from.y, { steps: 2 });
  await page.mouse.down();
  await page.mouse.move((from.x + to.x) / 2, (from.y + to.y) / 2, { steps: 4 });
  await meanwhile?.();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

export async function expectAccessible(page: Page) {
  // A new toast is hidden from screen readers for a moment, until it is announced.
  await expect(toast(page).locator('div[aria-hidden=true] button')).toHaveCount(0);
  // Text that is fading in has too little contrast.
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  const { violations } = await new AxeBuilder({ page })
    .options({ rules: { 'target-size': { enabled: true } } })
    .analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual(
    [],
  );
}

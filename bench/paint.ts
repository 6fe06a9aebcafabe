import type { Page } from '@playwright/test';

/** The page's clock at the first frame after an element is there. */
export function paintedAt(page: Page, selector: string): Promise<number> {
  return page.evaluate(`new Promise((done) => {
    const look = () => document.querySelector(${JSON.stringify(selector)}) ? setTimeout(() => done(performance.now())) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  })`);
}

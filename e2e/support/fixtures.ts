import { type BrowserContextOptions, expect, type Page, test as base } from '@playwright/test';
import { CLINIC_ZONE, ServerProcess } from '../../src/server/testing/server-process.js';
import { Clinic } from './clinic.js';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

interface Person {
  role: string;
  email?: string;
}

type Open = (person: Person | null, path: string, options?: BrowserContextOptions) => Promise<Page>;

export const test = base.extend<{ clinic: Clinic; open: Open }, { server: ServerProcess }>({
  server: [
    async ({}, use) => {
      const server = await new ServerProcess('demo').start();
      await use(server);
      await server.remove();
    },
    { scope: 'worker' },
  ],

  clinic: async ({ server }, use) => use(await Clinic.at(server.url)),

  /** Opens a page in a browser of its own. A script error or a breach of the CSP fails the test. */
  open: async ({ browser, server }, use) => {
    const errors = [];
    const contexts = [];
    await use(async (person, path, options) => {
      const context = await browser.newContext({
        baseURL: server.url,
        viewport: { width: 1440, height: 900 },
        timezoneId: CLINIC_ZONE,
        reducedMotion: 'reduce',
        ...options,
      });
      contexts.push(context);
      if (person)
        await context.request.post('api/demo/sign-in', {
          data: { role: person.role, email: person.email },
        });
      context.on('weberror', (error) => errors.push(error.error().message));
      context.on('console', (message) => {
        // The browser logs each refusal by the API, which the tests check for themselves.
        const isApiRefusal =
          message.text().startsWith('Failed to load resource') &&
          message.location().url.includes('/api/');
        if (message.type() === 'error' && !isApiRefusal) errors.push(message.text());
      });
      const page = await context.newPage();
      await page.goto(path);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },
});

export { expect };

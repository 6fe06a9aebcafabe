import { type BrowserContextOptions, expect, type Page, test as base } from '@playwright/test';
import { emptyStorage } from '../../src/server/testing/databases.js';
import { buildFullDay, type Practice } from '../../src/server/testing/full-day.js';
import { CLINIC_ZONE, ServerProcess } from '../../src/server/testing/server-process.js';
import { Caller, Clinic } from './clinic.js';
import { Mailbox } from './mailbox.js';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

interface Person {
  role: string;
  email?: string;
}

type Open = (person: Person | null, path: string, options?: BrowserContextOptions) => Promise<Page>;

export interface FullDay {
  today: string;
  api: Caller;
  open: Open;
  /** Today's visit of a calendar at a time, such as `11:30`. */
  at(
    name: string,
    clock: string,
  ): Promise<{ id: string; patientId?: string; patientName?: string }>;
}

interface Fixtures {
  startFullDay: (practice?: Practice) => Promise<FullDay>;
  clinic: Clinic;
  open: Open;
  newInstall: { server: ServerProcess; mailbox: Mailbox; setupLink: string };
}

export const test = base.extend<Fixtures, { server: ServerProcess }>({
  server: [
    async ({}, use) => {
      const server = await new ServerProcess('demo').start();
      await use(server);
      await server.remove();
    },
    { scope: 'worker' },
  ],

  clinic: async ({ server }, use) => use(await Clinic.at(server.url)),

  /** A server of its own that can send mail, and that nobody has set up yet. */
  newInstall: async ({ browser }, use) => {
    const mailbox = await new Mailbox().start();
    const server = await new ServerProcess('serve', { SMTP_URL: mailbox.url }).start();
    await use({ server, mailbox, setupLink: /http\S+setup#\S+/.exec(server.output)[0] });
    // An open page would log errors about the server going away.
    await Promise.all(browser.contexts().map((context) => context.close()));
    await server.remove();
    await mailbox.stop();
  },

  /** A practice on a server of its own, whose clock shows a known hour. */
  startFullDay: async ({ browser, open }, use) => {
    const servers = [];
    await use(async (practice) => {
      const { env } = await emptyStorage('sqlite');
      const { today, timeZone } = await buildFullDay(env, practice);
      const server = await new ServerProcess('demo', env).start();
      servers.push(server);
      const api = await Caller.signIn(server.url, 'manager');
      const place = { baseURL: server.url, timezoneId: timeZone };
      return {
        today,
        api,
        open: (person, path, options) => open(person, path, { ...place, ...options }),
        at: async (name, clock) =>
          (await api.list(`appointments?from=${today}T${clock}`)).find(
            ({ resourceName, start }) => resourceName === name && start.includes(`T${clock}`),
          ),
      };
    });
    await Promise.all(browser.contexts().map((context) => context.close()));
    await Promise.all(servers.map((server) => server.remove()));
  },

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

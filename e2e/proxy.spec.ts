import { addDays } from '../src/contract/wall-clock.js';
import { Remote } from '../src/server/testing/remote.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { expect, PHONE, test } from './support/fixtures.js';
import { freePort, NGINX, startNginx } from './support/nginx.js';
import { button } from './support/screens.js';

test.skip(!NGINX && !process.env['REQUIRE_NGINX'], 'nginx was not found.');

test('the portal works behind nginx, under a sub-path with https', async ({ open }) => {
  const [port, upstream] = [await freePort(), await freePort()];
  const portal = `https://127.0.0.1:${port}/portal/`;
  const server = new ServerProcess('demo', {
    PORT: String(upstream),
    PUBLIC_URL: portal,
    TRUST_PROXY: '127.0.0.1',
  });
  const stopNginx = startNginx(port, upstream);
  try {
    await server.start();
    const manager = await new Remote(`http://127.0.0.1:${upstream}/`).signIn('manager');
    const { now } = await manager.call('PATCH', 'clinic', { noticeDelaySeconds: 0 });
    const mailTo = async (subject) =>
      (await manager.call('GET', 'demo/mail')).items.find(
        (mail) => mail.to === 'far@e2e.example' && mail.subject.includes(subject),
      )?.text;
    const options = { baseURL: portal, ignoreHTTPSErrors: true };
    const desk = await open(
      { role: 'reception' },
      `desk?date=${addDays(now.slice(0, 10), 1)}`,
      options,
    );
    await expect(desk.getByRole('heading', { name: 'Requests' })).toBeVisible();

    const phone = await open(null, portal.slice(0, -1), { ...options, ...PHONE });
    await phone.goto(`book?date=${addDays(now.slice(0, 10), 7)}`);
    const strays = [];
    phone.on(
      'request',
      (request) => request.url().startsWith(portal) || strays.push(request.url()),
    );
    await phone.locator('db-time-list button').first().click();
    await phone.getByLabel('Full name').fill('Far Sample');
    await phone.getByLabel('Email address').fill('far@e2e.example');
    await button(phone, 'Continue').click();
    await expect.poll(() => mailTo('code')).toBeDefined();
    await phone.getByLabel('Code', { exact: true }).fill(/\d{6}/.exec(await mailTo('code'))[0]);
    await button(phone, 'Continue').click();
    await button(phone, 'Request this appointment').click();
    await expect(button(desk, 'Far Sample')).toBeVisible();
    expect(await phone.context().cookies()).toEqual([
      expect.objectContaining({ path: '/portal/', secure: true, httpOnly: true }),
    ]);

    await phone.goto('book/profile');
    await button(phone, 'Make a link').click();
    expect(
      await (
        await phone.request.get(await phone.getByLabel('Your private link').inputValue())
      ).text(),
    ).toContain('BEGIN:VEVENT');
    await expect.poll(() => mailTo('equest')).toContain(portal);
    await phone.goto(/https\S+/.exec(await mailTo('equest'))[0]);
    await expect(button(phone, 'Cancel request')).toBeVisible();
    expect(strays).toEqual([]);
    await Promise.all([desk.close(), phone.close()]);
  } finally {
    await stopNginx();
    await server.remove();
  }
});

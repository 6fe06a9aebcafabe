import { Secret, TOTP } from 'otpauth';
import { Remote } from '../src/server/testing/remote.js';
import { ServerProcess } from '../src/server/testing/server-process.js';
import { expect, test } from './support/fixtures.js';
import { button, expectAccessible } from './support/screens.js';

test('staff set up the second step that the clinic requires, and sign out everywhere', async ({
  open,
}) => {
  const [email, password] = ['dee@e2e.example', 'quiet walnut harbour'];
  const server = await new ServerProcess('demo').start();
  try {
    const manager = await new Remote(server.url).signIn('manager');
    const { link } = await manager.call('POST', 'staff', {
      name: 'Dee Sample',
      email,
      role: 'reception',
    });
    await manager.call('PATCH', 'clinic', { requireTotp: true });

    const page = await open(null, link);
    await page.getByLabel('New password').fill(password);
    await button(page, 'Save and sign in').click();
    await expect(page.getByText('Your clinic requires this')).toBeVisible();
    await page.getByLabel('Your password').fill(password);
    await button(page, 'Set it up').click();
    const secret = Secret.fromBase32(await page.locator('code').innerText());
    await expectAccessible(page);
    await page.getByLabel('Code from the app').fill(TOTP.generate({ secret }));
    await button(page, 'Turn it on').click();
    const [recoveryCode] = (await page.locator('pre').innerText()).split('\n');
    await page.getByRole('link', { name: 'Done' }).click();
    await expect(page.getByRole('heading', { name: 'Front desk' })).toBeVisible();

    const other = await open(null, `${server.url}patients`);
    await other.getByLabel('Email address').fill(email);
    await other.getByLabel('Password').fill(password);
    await button(other, 'Sign in').click();
    await other.getByLabel('Code').fill(recoveryCode);
    await button(other, 'Sign in').click();
    await button(other, 'Dee Sample').click();
    await other.getByRole('menuitem', { name: 'Sign out everywhere' }).click();
    await expect(other.getByRole('link', { name: 'Sign in', exact: true })).toBeVisible();

    await page.goto(`${server.url}patients`);
    await expect(page.getByRole('heading', { name: 'Staff sign-in' })).toBeVisible();
    await Promise.all([page.close(), other.close()]);
  } finally {
    await server.remove();
  }
});

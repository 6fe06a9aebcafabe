import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createConnection } from 'node:net';
import { fileURLToPath } from 'node:url';
import { sql } from 'kysely';
import { connect } from './platform/database/connect.js';
import { readSettings } from './platform/settings/settings.js';
import { describeOnEachDatabase, emptyStorage } from './testing/databases.js';

const MAIN = fileURLToPath(new URL('main.ts', import.meta.url));

describeOnEachDatabase('The daybook command', (engine) => {
  let storage;
  let children = [];

  /** Resolves when the command ends or says that it is running. */
  async function daybook(args, env = {}) {
    const child = spawn(process.execPath, ['--import', import.meta.resolve('tsx'), MAIN, ...args], {
      cwd: storage.env.DATA_DIR,
      env: { ...storage.env, PORT: '0', ...env },
    });
    const ended = once(child, 'close').then(([code]) => code);
    const stop = (signal = 'SIGTERM') => (child.kill(signal), ended);
    children.push(stop);

    let output = '';
    const url = await new Promise((resolve) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
          output += chunk;
          const running = /running at (\S+)\n/.exec(output);
          if (running) resolve(new URL(running[1]));
        });
      }
      void ended.then(() => resolve(undefined));
    });
    const call = (path, body?, cookie = '') =>
      fetch(`${url.origin}/api${path}`, {
        method: body ? 'POST' : 'GET',
        headers: { 'content-type': 'application/json', origin: url.origin, cookie },
        body: JSON.stringify(body),
      });
    return { output, ended, stop, call, url };
  }

  async function expectRefusal(args, message, env = {}) {
    const { output, ended } = await daybook(args, env);
    expect(output).toMatch(new RegExp(`^${message}.*\n$`));
    expect(await ended).toBe(1);
  }

  beforeEach(async () => (storage = await emptyStorage(engine)));
  afterEach(async () => {
    await Promise.all(children.map((stop) => stop()));
    children = [];
    await storage.remove();
  });

  it('keeps the demo through a crash until it is reset, and never serves it as a clinic', async () => {
    const departments = async (demo) => (await (await demo.call('/departments')).json()).items;
    const first = await daybook(['demo']);
    const cookie = (await first.call('/demo/sign-in', { role: 'manager' })).headers.get(
      'set-cookie',
    );
    await first.call('/departments', { name: 'Cardiology' }, cookie.split(';')[0]);
    await first.stop('SIGKILL');

    const second = await daybook(['demo']);
    expect(await departments(second)).toHaveSize(4);
    expect(await second.stop()).toBe(0);
    await expectRefusal(['serve'], 'This is a demo database');
    expect(await departments(await daybook(['demo', '--reset']))).toHaveSize(3);
  });

  it('serves a clinic with no demo routes, whose first manager is invited from the shell', async () => {
    const clinic = await daybook(['serve']);
    expect(clinic.output).toContain('SMTP_URL is not set');
    expect((await clinic.call('/demo/sign-in', { role: 'manager' })).status).toBe(404);
    expect((await clinic.call('/demo/mail')).status).toBe(404);

    const email = 'boss@clinic.example';
    for (const [password, command] of [
      ['quiet walnut harbour', ['invite', email, '--name', 'Morgan Sample']],
      ['green kettle meadow', ['reset-password', email]],
    ]) {
      const token = new URL((await daybook(command)).output).hash.slice(1);
      await clinic.call('/password', { token, password });
      const session = await (await clinic.call('/sign-in/password', { email, password })).json();
      expect(session.account.role).toBe('manager');
    }
    await expectRefusal(['demo', '--reset'], 'The demo did not create this database');
  });

  it('leaves another program’s database alone', async () => {
    const { db } = connect(readSettings(storage.env, ''));
    await sql`create table invoices (id text)`.execute(db);
    await expectRefusal(['demo'], 'The demo did not create this database');
    expect((await db.introspection.getTables()).map((table) => table.name)).toEqual(['invoices']);
    await db.destroy();
  });

  if (engine === 'sqlite') {
    it('lets a request finish on SIGTERM, and ends the event streams', async () => {
      const clinic = await daybook(['serve'], { SHUTDOWN_SECONDS: '3600' });
      const events = await clinic.call('/events');
      const [socket] = [1, 2].map(() =>
        createConnection(clinic.url.port, '127.0.0.1').on('error', () => undefined),
      );
      socket.write(
        'POST /api/sign-out HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 2\r\n\r\n{',
      );
      await clinic.call('/health');
      const stopped = clinic.stop();
      await events.text();
      socket.write('}');
      expect(String(await once(socket, 'data'))).toContain('200 OK');
      expect(await stopped).toBe(0);
    });

    it('stops although a client never finishes its request', async () => {
      const clinic = await daybook(['serve'], { SHUTDOWN_SECONDS: '1' });
      const socket = createConnection(clinic.url.port, '127.0.0.1').on('error', () => undefined);
      socket.write(
        'POST /api/sign-out HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{',
      );
      await clinic.call('/health');
      expect(await clinic.stop()).toBe(0);
    });

    it('keeps the demo on loopback', () =>
      expectRefusal(['demo'], 'HOST must be a loopback', { HOST: '0.0.0.0' }));
  }
});

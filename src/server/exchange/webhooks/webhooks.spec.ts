import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Webhook } from 'standardwebhooks';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { isPlainlyPrivate, isPublicAddress } from './addresses.js';
import { publicLookup } from './transport.js';

describe('The guard on webhook addresses', () => {
  it('lets only public addresses through', () => {
    const addresses = [
      '127.0.0.1',
      '10.1.2.3',
      '172.16.0.1',
      '192.168.1.1',
      '169.254.1.1',
      '100.64.0.1',
      '0.0.0.0',
      '224.0.0.1',
      '::1',
      '::',
      'fd00::1',
      'fe80::1',
      '::ffff:10.0.0.1',
      '64:ff9b::a00:1',
      '2002:a00:1::',
      'nonsense',
    ];
    expect(addresses.filter(isPublicAddress)).toEqual([]);
    expect(['1.2.3.4', '172.32.0.1', '2a00::1'].every(isPublicAddress)).toBeTrue();
  });

  it('sees through other spellings of loopback', () => {
    const hosts = [
      '2130706433',
      '0x7f.1',
      '[::ffff:127.0.0.1]',
      'LOCALHOST.',
      'a.localhost',
      'receiver.example',
    ];
    expect(hosts.filter((host) => !isPlainlyPrivate(new URL(`http://${host}/`)))).toEqual([
      'receiver.example',
    ]);
  });

  it('checks what a name resolves to', async () => {
    const error = await new Promise<Error>((done) =>
      publicLookup('localhost', { all: true }, done),
    );
    expect(error.message).toContain('private address');
  });
});

describeClinic('A webhook', (clinic) => {
  let received, status, url, hook;
  const receiver = createServer(async (request, response) => {
    received.push({
      headers: request.headers,
      body: Buffer.concat(await request.toArray()).toString(),
    });
    response.writeHead(status, { location: url }).end();
  });
  const log = () => clinic.manager.list(`/deliveries?webhookId=${hook.id}`);
  const test = async () => {
    await clinic.manager.post(`/webhooks/${hook.id}/test`);
    await clinic.sendMail();
  };

  beforeEach(async () => {
    [received, status] = [[], 204];
    await once(receiver.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hook`;
    await clinic.restart({ WEBHOOK_ALLOW_PRIVATE: 'true' });
    hook = await clinic.manager.post('/webhooks', { url });
  });
  afterEach(() => once(receiver.close(), 'close'));

  it('reports each change, signed, without names or reasons', async () => {
    const visit = await clinic.book(
      await clinic.addDoctor(),
      await clinic.addPatient(),
      at('09:00', '10:00'),
      { reason: 'Cough' },
    );
    await clinic.manager.post(`/appointments/${visit.id}/move`, at('10:00', '11:00'));
    await clinic.manager.post(`/appointments/${visit.id}/cancel`);
    await clinic.manager.undo();
    await clinic.sendMail();

    // The library compares the timestamp with the machine's clock.
    spyOn(Date, 'now').and.returnValue(clinic.now);
    const events = received.map(({ body, headers }) =>
      new Webhook(hook.secret).verify(body, headers),
    );
    expect(events.map(({ data, type }) => `${data.version} ${type}`).sort()).toEqual([
      '1 appointment.created',
      '2 appointment.moved',
      '3 appointment.cancelled',
      '4 appointment.confirmed',
    ]);
    expect(() =>
      new Webhook(hook.secret).verify(`${received[0].body} `, received[0].headers),
    ).toThrow();
    expect(JSON.stringify(received)).not.toMatch(/Sample|Cough/);
  });

  it('gives the site and the mode but no video link, and calls a change of site a move', async () => {
    await clinic.configure({ videoUrl: 'https://meet.example/{room}' });
    const { id: siteId } = await clinic.manager.post('/sites', {
      name: 'Riverside',
      address: 'Quay',
    });
    const type = await clinic.manager.post('/visit-types', {
      name: 'Video',
      minutes: 60,
      mode: 'video',
    });
    const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    const visit = await clinic.book(doctor, patient, at('09:00', '10:00'), {
      visitTypeId: type.id,
    });
    await clinic.manager.must('PATCH', `/appointments/${visit.id}`, { siteId });
    await clinic.sendMail();
    const moved = received
      .map(({ body }) => JSON.parse(body))
      .find(({ type }) => type === 'appointment.moved');
    expect(moved.data).toEqual(
      jasmine.objectContaining({ siteId, mode: 'video', otherResourceIds: [], squeezeIn: false }),
    );
    expect(JSON.stringify(received)).not.toContain('meet.example');
  });

  it('follows no redirect, and tries again under the same id', async () => {
    status = 302;
    await test();
    expect(await log()).toEqual([
      jasmine.objectContaining({ state: 'queued', lastError: 'The receiver answered 302.' }),
    ]);
    status = 200;
    await clinic.afterDelay();
    const [{ id, state }] = await log();
    expect([state, ...received.map(({ headers }) => headers['webhook-id'])]).toEqual([
      'sent',
      id,
      id,
    ]);
  });

  it('is turned off by a 410', async () => {
    status = 410;
    await test();
    expect((await clinic.manager.list('/webhooks'))[0].active).toBeFalse();
  });

  it('goes to no private address unless the setting allows it', async () => {
    await clinic.restart();
    expect(await clinic.manager.outcome('POST', '/webhooks', { url })).toBe('422 invalid-input');
    await test();
    expect([received, (await log())[0].state]).toEqual([[], 'failed']);
  });
});

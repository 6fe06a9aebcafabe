import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { sql } from 'kysely';
import { describeClinic } from '../../testing/test-clinic.js';

/** Passes connections on to PostgreSQL until it is cut. */
async function cableTo(url: URL) {
  const sockets = [];
  const cable = {
    isCut: false,
    url: new URL(url),
    cut: () => void ((cable.isCut = true), sockets.forEach((socket) => socket.destroy())),
    mute: () => sockets.forEach((socket) => socket.unpipe()),
    remove: () => server.close(),
  };
  const server = createServer((near) => {
    if (cable.isCut) return near.destroy();
    const far = connect(Number(url.port), url.hostname);
    sockets.push(
      near.on('error', () => undefined),
      far.on('error', () => undefined),
    );
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cable.url.port = String((server.address() as AddressInfo).port);
  return cable;
}

describeClinic('A running server', (clinic) => {
  const errors = () => clinic.logged.filter(({ level }) => level === 'error').map(({ msg }) => msg);

  it('answers 503 while its database cannot serve, says why, and recovers by itself', async () => {
    const file = ['Name', ...Array.from({ length: 500 }, (_, index) => `Sample ${index}`)].join(
      '\n',
    );
    const write = async () => (await clinic.upload('patients', file)).status;
    if (clinic.context.engine === 'sqlite') {
      // The file may not grow, which SQLite reports just as it does a full disk.
      await sql`pragma max_page_count = 1`.execute(clinic.db);
      expect([await write(), errors(), await clinic.manager.list('/patients')]).toEqual([
        503,
        ['The disk is full'],
        [],
      ]);
      await sql`pragma max_page_count = 1000000`.execute(clinic.db);
    } else {
      const cable = await cableTo(new URL(clinic.storage.env.DATABASE_URL));
      await clinic.restart({ DATABASE_URL: cable.url.href });
      clinic.context.limitSilence(2_000);
      cable.mute();
      expect(await write()).toBe(503);
      cable.cut();
      expect([
        await write(),
        await clinic.visitor.outcome('GET', '/ready'),
        await clinic.visitor.outcome('GET', '/alive'),
      ]).toEqual([503, '503 unavailable', '200']);
      expect(errors()).toContain('The database cannot be reached');
      cable.isCut = false;
      await clinic.visitor.get('/ready');
      cable.remove();
    }
    expect(await write()).toBe(200);
  });

  it('logs each request under its id, without what was asked or sent', async () => {
    const patient = await clinic.addPatient('Quixley Sample');
    const feed = (await patient.post('/feed')).link.split('/api')[1];
    await clinic.visitor.get(feed);
    await clinic.visitor.send('GET', '/nowhere/quixley');
    const { headers } = await clinic.manager.send('GET', '/patients?q=quixley');
    expect(clinic.logged.at(-1)).toEqual(
      jasmine.objectContaining({
        reqId: headers['x-request-id'],
        msg: 'GET /api/patients',
        status: 200,
      }),
    );

    spyOn(clinic.context, 'clock').and.throwError(
      Object.assign(new Error('Bad value "Quixley"'), { detail: 'Quixley' }),
    );
    expect(await clinic.visitor.outcome('GET', '/clinic')).toBe('500 server-error');
    expect(errors()).toEqual(['A request failed']);
    expect(JSON.stringify(clinic.logged)).not.toMatch(
      new RegExp(`quixley|patient\\.example|${feed.split('/')[2]}|session_token`, 'i'),
    );
  });

  it('gives metrics only for their token', async () => {
    const metrics = (token) =>
      clinic.app.inject({
        url: '/metrics',
        headers: { host: 'localhost', authorization: `Bearer ${token}` },
      });
    expect((await metrics('')).statusCode).toBe(404);
    await clinic.restart({ METRICS_TOKEN: 'sixteen-letters-or-more' });
    expect((await metrics('a guess')).statusCode).toBe(401);
    await clinic.visitor.get('/clinic');
    expect((await metrics('sixteen-letters-or-more')).body).toMatch(
      /route="\/api\/clinic",status="200"} 1[^]*daybook_database_up 1/,
    );
  });

  it('limits each account by itself, and believes a forwarded address only from a trusted proxy', async () => {
    const statusesFrom = async (...addresses) => {
      const statuses = [];
      for (const address of addresses)
        statuses.push(
          (await clinic.visitor.send('GET', '/clinic', undefined, { 'x-forwarded-for': address }))
            .status,
        );
      return statuses;
    };
    await clinic.restart({ RATE_LIMIT: '1' });
    expect(await statusesFrom('192.0.2.1', '192.0.2.2')).toEqual([200, 429]);
    expect([
      await clinic.manager.outcome('GET', '/clinic'),
      await clinic.visitor.outcome('GET', '/health'),
    ]).toEqual(['200', '200']);
    await clinic.restart({ RATE_LIMIT: '1', TRUST_PROXY: '127.0.0.1' });
    expect(await statusesFrom('192.0.2.1', '192.0.2.2', '192.0.2.1')).toEqual([200, 200, 429]);
  });

  it('caps event streams, for each caller and in all', async () => {
    await clinic.restart({ MAX_EVENT_STREAMS: '2' });
    const statuses = [];
    for (const { headers } of [
      clinic.visitor,
      clinic.visitor,
      clinic.manager,
      await clinic.signIn('reception'),
    ]) {
      statuses.push(
        (await clinic.app.inject({ url: '/api/events', headers, payloadAsStream: true }))
          .statusCode,
      );
    }
    expect(statuses).toEqual([200, 429, 200, 429]);
  });
});

import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('An API key', (clinic) => {
  const person = { name: 'Ann Sample' };

  it('acts under its own name until it is revoked, and is stored only as a hash', async () => {
    const key = await clinic.withKey();
    await key.post('/patients', person);
    expect((await clinic.manager.list('/audit?limit=1'))[0].by).toContain('Practice system');
    await key.undo();
    const stored = [
      await clinic.snapshot(),
      await clinic.db.selectFrom('apiKeys').selectAll().execute(),
      await clinic.manager.list('/api-keys'),
    ];
    expect(JSON.stringify(stored)).not.toContain(key.secret);

    await clinic.manager.must('DELETE', `/api-keys/${key.id}`);
    expect(await key.outcome('GET', '/patients')).toBe('401 sign-in-required');
  });

  it('that is read-only changes nothing', async () => {
    const key = await clinic.withKey(true);
    expect([
      await key.outcome('GET', '/patients'),
      await key.outcome('POST', '/patients', person),
    ]).toEqual(['200', '403 forbidden']);
  });

  it('can leave no other way in behind', async () => {
    const key = await clinic.withKey();
    for (const [path, body] of [
      ['/api-keys', person],
      ['/webhooks', { url: 'https://receiver.example/' }],
      ['/staff', { ...person, email: 'ann@clinic.example', role: 'manager' }],
    ] as const) {
      expect(await key.outcome('POST', path, body))
        .withContext(path)
        .toBe('403 forbidden');
    }
  });
});

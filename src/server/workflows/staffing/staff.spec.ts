import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('Staff', (clinic) => {
  const password = 'quiet walnut harbour';
  const email = 'new@clinic.example';
  const invite = (more = {}) =>
    clinic.manager.post('/staff', { name: 'New Sample', email, role: 'reception', ...more });
  const follow = ({ link }, chosen = password) =>
    clinic.visitor.outcome('POST', '/password', {
      token: new URL(link).hash.slice(1),
      password: chosen,
    });
  const signIn = async (chosen = password) => {
    const caller = clinic.newVisitor();
    return Object.assign(caller, {
      result: await caller.outcome('POST', '/sign-in/password', { email, password: chosen }),
    });
  };
  const me = async () => (await clinic.manager.get('/session')).account;

  it('are invited by a link to copy, which is stored nowhere', async () => {
    const { body } = await clinic.manager.send(
      'POST',
      '/staff',
      { name: 'New Sample', email, role: 'reception', sendMail: false },
      { 'idempotency-key': 'one' },
    );
    expect(await clinic.sendMail()).toEqual([]);
    const stored = [
      await clinic.snapshot(),
      await clinic.db.selectFrom('storedAnswers').selectAll().execute(),
    ];
    expect(JSON.stringify(stored)).not.toContain(new URL(body.link).hash.slice(1));
    await follow(body);
    expect((await (await signIn()).get('/session')).account.role).toBe('reception');
  });

  it('get an existing calendar or a new one when they are doctors', async () => {
    const { id } = await clinic.manager.post('/resources', { kind: 'doctor', name: 'Dr Waiting' });
    expect((await invite({ role: 'doctor', resourceId: id })).resourceId).toBe(id);
    const second = { name: 'Dr Second', email: 'second@clinic.example', role: 'doctor' };
    expect(await clinic.manager.outcome('POST', '/staff', { ...second, resourceId: id })).toBe(
      '422 invalid-input',
    );
    const { resourceId } = await clinic.manager.post('/staff', second);
    expect(
      (await clinic.manager.list('/resources')).find((resource) => resource.id === resourceId).name,
    ).toBe('Dr Second');
  });

  it('are signed out at once when deactivated, and must sign in again after an undo', async () => {
    const member = await invite();
    await follow(member);
    const session = await signIn();
    await clinic.manager.must('PATCH', `/staff/${member.id}`, { active: false });
    expect(await session.outcome('GET', '/patients')).toBe('401 sign-in-required');
    expect((await signIn()).result).toBe('401 wrong-credentials');

    await clinic.manager.undo();
    expect(await session.outcome('GET', '/patients')).toBe('401 sign-in-required');
    expect((await signIn()).result).toBe('200');
  });

  it('are refused with a session that began just as they were deactivated', async () => {
    const member = await invite();
    await follow(member);
    const session = await signIn();
    await clinic.db.updateTable('staff').set({ active: 0 }).where('id', '=', member.id).execute();
    expect(await session.outcome('GET', '/patients')).toBe('401 sign-in-required');
  });

  it('cannot follow an invitation that was undone, but can be invited again', async () => {
    const first = await invite();
    await clinic.manager.undo();
    expect(await follow(first)).toBe('422 link-expired');
    expect(await follow(await invite({ role: 'manager' }))).toBe('200');
  });

  it('get a new password from a manager’s link, which the audit trail shows', async () => {
    const member = await invite();
    await follow(member);
    await follow(
      await clinic.manager.post(`/staff/${member.id}/reset-password`),
      'green kettle meadow',
    );
    expect([(await signIn()).result, (await signIn('green kettle meadow')).result]).toEqual([
      '401 wrong-credentials',
      '200',
    ]);
    expect((await clinic.manager.list('/audit'))[0].label).toBe(
      'Make a password link for New Sample',
    );
  });

  it('always include a manager who can sign in', async () => {
    const path = `/staff/${(await me()).id}`;
    const second = await invite({ role: 'manager' });
    for (const change of [{ active: false }, { role: 'reception' }]) {
      expect(await clinic.manager.outcome('PATCH', path, change)).toBe('409 last-manager');
    }

    await follow(second);
    const other = await signIn();
    await Promise.all([
      clinic.manager.send('PATCH', `/staff/${second.id}`, { role: 'reception' }),
      other.send('PATCH', path, { role: 'reception' }),
    ]);
    expect(
      await clinic.db.selectFrom('staff').selectAll().where('role', '=', 'manager').execute(),
    ).toHaveSize(1);
  });
});

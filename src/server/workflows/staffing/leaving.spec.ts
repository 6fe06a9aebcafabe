import { PassThrough } from 'node:stream';
import { outcomeOf } from '../../testing/caller.js';
import { describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Someone who leaves', (clinic) => {
  const password = 'quiet walnut harbour';
  let leaver, key;
  const edit = (changes, { id } = leaver) => clinic.manager.must('PATCH', `/staff/${id}`, changes);
  const keyWorks = async () => (await key.outcome('GET', '/patients')) === '200';
  const follow = ({ link }) =>
    clinic.visitor.outcome('POST', '/password', { token: link.split('#')[1], password });

  beforeEach(async () => {
    leaver = await clinic.addStaff('manager', 'Lee Sample');
    key = await clinic.withKey(false, leaver);
  });

  it('leaves nothing of the old access to a new invitation of their address', async () => {
    const doctor = await clinic.addDoctor();
    const { id } = (await doctor.get('/session')).account;
    const feed = new URL((await doctor.post('/feed')).link).pathname.slice('/api'.length);
    await follow(await clinic.manager.post(`/staff/${id}/reset-password`));
    await edit({ active: false }, { id });
    const invited = await clinic.manager.post('/staff', {
      name: 'New',
      email: doctor.email,
      role: 'manager',
    });
    const signIn = () =>
      clinic.newVisitor().outcome('POST', '/sign-in/password', { email: doctor.email, password });
    expect([
      invited.hasPassword,
      await signIn(),
      await clinic.visitor.outcome('GET', feed),
    ]).toEqual([false, '401 wrong-credentials', '404 not-found']);
    expect([await follow(invited), await signIn()]).toEqual(['200', '200']);
  });

  it('does not hand their role to a later holder of the address, by an undo or a redo', async () => {
    const signIn = () =>
      clinic.newVisitor().outcome('POST', '/sign-in/password', { email: leaver.email, password });
    const other = await clinic.addStaff('manager');
    const newLink = () => other.post(`/staff/${leaver.id}/reset-password`);
    await edit({ active: false });
    await follow(
      await clinic.manager.post('/staff', { name: 'New', email: leaver.email, role: 'reception' }),
    );
    const unused = await newLink();
    await clinic.manager.undo();
    await clinic.manager.undo();
    expect([await signIn(), await follow(unused)]).toEqual([
      '401 wrong-credentials',
      '422 link-expired',
    ]);

    await follow(await newLink());
    await clinic.manager.redo();
    await clinic.manager.redo();
    expect(await signIn()).toBe('401 wrong-credentials');
  });

  it('gets back no key that has been revoked by hand since', async () => {
    await edit({ active: false });
    await clinic.manager.must('DELETE', `/api-keys/${key.id}`);
    expect([outcomeOf(await clinic.manager.tryUndo()), await keyWorks()]).toEqual([
      '409 changed-since',
      false,
    ]);
  });

  it('takes their keys along, and no one else’s, and an undo brings those back', async () => {
    const other = await clinic.withKey();
    await edit({ active: false });
    expect([await keyWorks(), await other.outcome('GET', '/patients')]).toEqual([false, '200']);
    await clinic.manager.undo();
    expect(await keyWorks()).toBeTrue();
    const later = await clinic.withKey(false, await clinic.signIn('manager', leaver.email));
    await clinic.manager.redo();
    expect([await keyWorks(), await later.outcome('GET', '/patients')]).toEqual([
      false,
      '401 sign-in-required',
    ]);
  });

  it('leaves the keys that the manager keeps, through a redo, and until the next time', async () => {
    await edit({ active: false, keepKeys: true });
    await clinic.manager.undo();
    await clinic.manager.redo();
    expect(await keyWorks()).toBeTrue();
    expect((await clinic.manager.list('/api-keys')).map(({ madeBy }) => madeBy)).toEqual([
      { id: leaver.id, name: 'Lee Sample', isManager: false },
    ]);
    await edit({ active: true });
    await edit({ active: false });
    expect(await keyWorks()).toBeFalse();
  });

  for (const keepKeys of [true, false]) {
    it(`has their keys again when a change of role that ${keepKeys ? 'kept' : 'revoked'} them is undone`, async () => {
      await edit({ role: 'reception', keepKeys });
      expect((await clinic.manager.list('/audit'))[0].changes).toEqual([
        { field: 'Role', before: 'manager', after: 'reception' },
        {
          field: `${keepKeys ? 'Kept without its maker' : 'Revoked'} (Practice system)`,
          before: 'no',
          after: 'yes',
        },
      ]);
      const works = [await keyWorks()];
      for (const step of ['undo', 'redo', 'undo']) {
        await clinic.manager[step]();
        works.push(await keyWorks());
      }
      expect(works).toEqual([keepKeys, true, keepKeys, true]);
    });
  }

  it('loses their keys when their promotion is undone', async () => {
    const promoted = await clinic.addStaff('reception');
    await edit({ role: 'manager' }, promoted);
    key = await clinic.withKey(false, promoted);
    await clinic.manager.undo();
    expect(await keyWorks()).toBeFalse();
  });

  it('is shown as the maker of their webhooks, which the manager can stop with them', async () => {
    await leaver.post('/webhooks', { url: 'https://a.example/' });
    await clinic.manager.post('/webhooks', { url: 'https://b.example/' });
    await edit({ active: false, stopWebhooks: true });
    expect(
      (await clinic.manager.list('/webhooks')).map(({ active, madeBy }) => [
        active,
        madeBy.id === leaver.id,
      ]),
    ).toEqual([
      [false, true],
      [true, false],
    ]);
  });

  it('can be taken out of online booking in the same action', async () => {
    const doctor = await clinic.addDoctor();
    await clinic.fillMonday(doctor);
    const isBookable = async () =>
      (await clinic.visitor.list(`/availability?from=${MONDAY}&to=${TUESDAY}`)).length > 0;
    await edit({ active: false, stopBooking: true }, (await doctor.get('/session')).account);
    expect(await isBookable()).toBeFalse();
    await clinic.manager.undo();
    expect(await isBookable()).toBeTrue();
  });

  it('by the archiving of their calendar loses their feed for good', async () => {
    const doctor = await clinic.addDoctor();
    const feed = new URL((await doctor.post('/feed')).link).pathname.slice('/api'.length);
    for (const verb of ['archive', 'restore'])
      await clinic.manager.post(`/resources/${doctor.id}/${verb}`);
    expect(await clinic.visitor.outcome('GET', feed)).toBe('404 not-found');
  });

  it('by an undone invitation can follow it after a redo', async () => {
    const invited = await clinic.manager.post('/staff', {
      name: 'New',
      email: 'new@clinic.example',
      role: 'reception',
    });
    await clinic.manager.undo();
    await clinic.manager.redo();
    expect(await follow(invited)).toBe('200');
  });

  it('cannot finish a request that they had begun', async () => {
    let wanted;
    const isLetIn = new Promise((resolve) => (wanted = resolve));
    const payload = new PassThrough({ read: () => wanted() });
    const answer = clinic.app
      .inject({
        method: 'POST',
        url: '/api/api-keys',
        payload,
        headers: { ...leaver.headers, 'content-type': 'application/json' },
      })
      .then((response) => response);
    await isLetIn;
    await edit({ active: false });
    payload.push('{"name": "Back door"}');
    payload.push(null);
    const response = await answer;
    expect([
      outcomeOf({ status: response.statusCode, body: response.json() }),
      response.json().detail,
    ]).toEqual(['401 sign-in-required', jasmine.stringContaining('just changed')]);
    expect(await clinic.manager.list('/api-keys')).toEqual([]);
  });

  it('has the accounts listed that their key linked, for as long as those hold the patient', async () => {
    const add = (name) => clinic.manager.post('/patients', { name });
    const [linked, unlinked, byHand, merged] = [
      await add('Ann'),
      await add('Ben'),
      await add('Cal'),
      await add('Dee'),
    ];
    const link = (who, { id }, email) => who.post(`/patients/${id}/link`, { email });
    await link(key, linked, 'ann@patient.example');
    await link(key, unlinked, 'ben@patient.example');
    await link(clinic.manager, unlinked, null);
    await link(clinic.manager, byHand, 'cal@patient.example');
    const online = await clinic.addPatient('Dee Online');
    await key.post(`/patients/${online.id}/merge`, { duplicateId: merged.id });
    await clinic.manager.must('DELETE', `/api-keys/${key.id}`);
    expect(
      (await clinic.manager.list(`/api-keys/${key.id}/linked-accounts`)).map(
        ({ patientName, accountEmail }) => [patientName, accountEmail],
      ),
    ).toEqual([
      ['Ann', 'ann@patient.example'],
      ['Dee Online', online.email],
    ]);
  });
});

import { URI } from 'otpauth';
import { savePoint } from '../../testing/save-point.js';
import { describeClinic, MONDAY } from '../../testing/test-clinic.js';
import { ENDINGS, GRANTS } from './grants.js';

/**
 * What becomes of each grant: ✗ it ends, ~ it rests until the account is reactivated, and ✓ it goes on.
 * A patient's session, code and feed go on for the rest of the family, and show nothing of the patient.
 */
const COLUMNS = ['deactivation', 'new-role', 'new-invitation', 'unlinking', 'merging', 'erasure'];
const TABLE = {
  password: '~✓✗ ✓✓✓',
  'second-step': '~✓✗ ✓✓✓',
  session: '✗✓✗ ✗✗✗',
  'sign-in-code': '✓✓✓ ✗✗✗',
  'own-password-link': '✗✓✗ ✓✓✓',
  'password-link-made': '✗✗✗ ✓✓✓',
  'message-link': '✓✓✓ ✗✗✗',
  feed: '✗✗✗ ✗✗✗',
  key: '✗✗✗ ✓✓✓',
  webhook: '✓✓✓ ✓✓✓',
  history: '~✓✗ ✗✗✗',
  'stored-answer': '✗✗✗ ✗✗✗',
};

/** Where each grant is kept. A new table that holds a secret, or belongs to an account, needs a line here. */
const KEPT_IN = {
  credentials: 'password',
  secondFactors: 'second-step',
  recoveryCodes: 'second-step',
  sessions: 'session',
  passwordLinks: 'own-password-link',
  links: 'message-link',
  preferences: 'feed',
  apiKeys: 'key',
  webhooks: 'webhook',
  history: 'history',
  storedAnswers: 'stored-answer',
  ...Object.fromEntries(
    ['patients', 'resources', 'journal', 'accessLog', 'signInTries'].map((name) => [name, null]),
  ),
};

describeClinic('The end of access', (clinic) => {
  const password = 'quiet walnut harbour';
  const tokenOf = ({ link }) => link.split('#')[1];
  const keyed = (person, path, body?) =>
    person.send('POST', path, body, { 'idempotency-key': 'once' });
  const isOk = ({ status }) => status < 300;

  /** A manager and a doctor who will leave, and a patient's account, each with all that it can be granted. */
  async function grantEverything() {
    const { manager, visitor } = clinic;
    const [leaver, doctor] = [await clinic.addStaff('manager'), await clinic.addDoctor()];
    const doctorId = (await doctor.get('/session')).account.id;
    const patient = await clinic.addPatient('Quixley Sample');
    const [slot] = await clinic.fillMonday(doctor);

    const linkFor = async () => tokenOf(await manager.post(`/staff/${leaver.id}/reset-password`));
    await visitor.post('/password', { token: await linkFor(), password });
    await leaver.post('/sign-in/password', { email: leaver.email, password });
    const app = URI.parse((await leaver.post('/totp', { password })).uri);
    const { recoveryCodes } = await leaver.post('/totp/confirm', {
      code: app.generate({ timestamp: clinic.now }),
    });
    const ownLink = await linkFor();
    const madeLink = tokenOf(
      await leaver.post('/staff', { name: 'New', email: 'new@clinic.example', role: 'manager' }),
    );
    const key = await clinic.withKey(false, leaver);
    await leaver.post('/webhooks', { url: 'https://receiver.example/' });
    const feeds = [];
    for (const person of [doctor, patient])
      feeds.push(new URL((await person.post('/feed')).link).pathname.slice('/api'.length));

    const asked = [
      ['/patients', { name: 'Added Sample' }],
      [`/slots/${slot.id}/request`, { patientId: patient.id }],
    ];
    const entries = [await keyed(leaver, ...asked[0]), await keyed(patient, ...asked[1])].map(
      ({ headers }) => headers['daybook-entry'],
    );
    const link = clinic.follow((await clinic.afterDelay()).find(({ calendar }) => calendar));
    await visitor.post('/sign-in/send-code', { email: patient.email });
    const code = /\d{6}/.exec((await clinic.sendMail())[0].body)[0];
    // The visit is over, as erasure needs, and its link is good for another day.
    clinic.setTime(`${MONDAY}T12:00`);
    await clinic.db
      .updateTable('passwordLinks')
      .set({ expiresAt: clinic.now + 1_000 })
      .execute();

    const names = ({ body }) => JSON.stringify(body ?? '').includes('Quixley');
    const asLeaver = async () => {
      const { role } = (await manager.list('/staff')).find(({ id }) => id === leaver.id);
      const caller = clinic.newVisitor();
      await caller.send('POST', '/demo/sign-in', { role, email: leaver.email });
      return caller;
    };
    const signIn = (more = {}) =>
      clinic
        .newVisitor()
        .send('POST', '/sign-in/password', { email: leaver.email, password, ...more });
    const follow = async (token) =>
      isOk(await visitor.send('POST', '/password', { token, password }));

    /** Whether it still lets its holder in. Where there are two, the second is the patient's. */
    const probes = {
      password: [async () => isOk(await signIn({ code: recoveryCodes[0] }))],
      'second-step': [
        async () => Boolean((await (await asLeaver()).get('/session')).account?.hasTotp),
      ],
      session: [
        async () => isOk(await leaver.send('GET', '/patients')),
        async () => names(await patient.send('GET', '/appointments')),
      ],
      'sign-in-code': [
        async () => {
          const caller = clinic.newVisitor();
          await caller.send('POST', '/sign-in/code', { email: patient.email, code });
          return names(await caller.send('GET', '/appointments'));
        },
      ],
      'own-password-link': [() => follow(ownLink)],
      'password-link-made': [() => follow(madeLink)],
      'message-link': [async () => isOk(await link.send('GET', '/link'))],
      feed: [
        async () => isOk(await visitor.send('GET', feeds[0])),
        async () => /VEVENT/.test(JSON.stringify((await visitor.send('GET', feeds[1])).body)),
      ],
      key: [async () => isOk(await key.send('GET', '/patients'))],
      webhook: [async () => (await manager.list('/webhooks'))[0].active],
      history: [
        async () => isOk(await (await asLeaver()).send('POST', `/history/${entries[0]}/skip`)),
        async () => isOk(await patient.send('POST', `/history/${entries[1]}/skip`)),
      ],
      'stored-answer': [
        async () => isOk(await keyed(await asLeaver(), ...asked[0])),
        async () => isOk(await keyed(patient, ...asked[1])),
      ],
    };

    const editBoth = async (changes) => {
      for (const id of [leaver.id, doctorId]) await manager.must('PATCH', `/staff/${id}`, changes);
    };
    const endings = {
      deactivation: () => editBoth({ active: false }),
      'new-role': () => editBoth({ role: 'reception' }),
      'new-invitation': async () => {
        // As the release left those who had gone: inactive, with everything still in place.
        await clinic.db
          .updateTable('staff')
          .set({ active: 0 })
          .where('id', 'in', [leaver.id, doctorId])
          .execute();
        await manager.post('/staff', { name: 'Another', email: leaver.email, role: 'manager' });
        await manager.post('/staff', { name: 'Another', email: doctor.email, role: 'doctor' });
      },
      unlinking: () => manager.post(`/patients/${patient.id}/link`, { email: null }),
      merging: async () => {
        const { id } = await manager.post('/patients', { name: 'Quixley Sample' });
        await manager.post(`/patients/${id}/merge`, {
          duplicateId: patient.id,
          linkAccount: false,
        });
      },
      erasure: () => manager.post(`/patients/${patient.id}/erase`),
    };
    return { probes, endings, reactivate: () => editBoth({ active: true }) };
  }

  it('has a row for every grant, a column for every ending, and a grant for every table that could hold one', async () => {
    expect(Object.keys(TABLE)).toEqual(Object.keys(GRANTS));
    expect(COLUMNS).toEqual([...ENDINGS]);
    const suspects = (await clinic.db.introspection.getTables()).filter(({ columns }) =>
      columns.some(({ name }) =>
        /token|secret|hash|password|^(account|user)Id$|madeBy/i.test(name),
      ),
    );
    expect(suspects.map(({ name }) => name).sort()).toEqual(Object.keys(KEPT_IN).sort());
    expect(Object.keys(GRANTS)).toEqual(
      jasmine.arrayContaining(Object.values(KEPT_IN).filter(Boolean)),
    );
  });

  for (const [column, ending] of COLUMNS.entries()) {
    it(`by ${ending} does to each grant what the table says`, async () => {
      const { probes, endings, reactivate } = await grantEverything();
      const putBack = await savePoint(clinic);
      const side = column < 3 ? 0 : -1;
      for (const [grant, marks] of Object.entries(TABLE)) {
        const works = probes[grant].at(side);
        const after = async (...steps) => {
          for (const step of steps) await step();
          return works().finally(putBack);
        };
        expect(await after())
          .withContext(`${grant}, beforehand`)
          .toBeTrue();
        let mark = (await after(endings[ending])) ? '✓' : '✗';
        if (mark === '✗' && ending === 'deactivation' && (await after(endings[ending], reactivate)))
          mark = '~';
        expect(mark).withContext(grant).toBe(marks.replace(' ', '')[column]);
      }
    });
  }
});

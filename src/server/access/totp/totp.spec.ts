import { URI } from 'otpauth';
import { MINUTE } from '../../../contract/wall-clock.js';
import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('Staff sign-in', (clinic) => {
  const [email, password] = ['desk@clinic.example', 'quiet walnut harbour'];
  let member, staff;
  const signIn = (more = {}) =>
    clinic.newVisitor().outcome('POST', '/sign-in/password', { email, password, ...more });
  const choosePassword = (link) =>
    clinic.visitor.post('/password', { token: link.split('#')[1], password });

  async function turnOn() {
    const app = URI.parse((await staff.post('/totp', { password })).uri);
    const code = () => app.generate({ timestamp: clinic.now });
    return { code, ...(await staff.post('/totp/confirm', { code: code() })) };
  }

  beforeEach(async () => {
    member = await clinic.manager.post('/staff', { name: 'Dee Sample', email, role: 'reception' });
    await choosePassword(member.link);
    staff = await clinic.signIn('reception', email);
  });

  it('asks for a code that works once, and that a new password does not get round', async () => {
    const elsewhere = await clinic.signIn('reception', email);
    expect(await staff.outcome('POST', '/totp', { password: 'a guess' })).toBe(
      '401 wrong-credentials',
    );
    const { code, recoveryCodes } = await turnOn();
    expect([
      await elsewhere.outcome('GET', '/patients'),
      await staff.outcome('GET', '/patients'),
    ]).toEqual(['401 sign-in-required', '200']);
    expect(
      JSON.stringify(await clinic.db.selectFrom('recoveryCodes').selectAll().execute()),
    ).not.toContain(recoveryCodes[0].slice(0, 8));

    await choosePassword((await clinic.manager.post(`/staff/${member.id}/reset-password`)).link);
    expect([await signIn(), await signIn({ code: code() })]).toEqual([
      '401 code-required',
      '401 wrong-credentials',
    ]);
    clinic.now += MINUTE;
    expect(await signIn({ code: code(), password: 'a guess' })).toBe('401 wrong-credentials');
    for (const once of [code(), recoveryCodes[0].toUpperCase()]) {
      expect((await Promise.all([signIn({ code: once }), signIn({ code: once })])).sort()).toEqual([
        '200',
        '401 wrong-credentials',
      ]);
    }
    await clinic.manager.post(`/staff/${member.id}/reset-totp`);
    expect(await signIn()).toBe('200');
  });

  it('counts no success as a guess, and turns the second step off only for a code', async () => {
    const { recoveryCodes } = await turnOn();
    for (const code of recoveryCodes.slice(4))
      expect([await signIn(), await signIn({ code })]).toEqual(['401 code-required', '200']);
    const remove = (code) => staff.outcome('POST', '/totp/remove', { password, code });
    expect([await remove(''), await remove(recoveryCodes[0]), await signIn()]).toEqual([
      '401 wrong-credentials',
      '204',
      '200',
    ]);
  });

  it('opens nothing but the set-up while the clinic requires a second step', async () => {
    const [patient, key] = [await clinic.addPatient(), await clinic.withKey()];
    await clinic.configure({ requireTotp: true });
    expect([
      (await staff.get('/session')).account.needsTotp,
      await staff.outcome('GET', '/patients'),
      await patient.outcome('GET', '/patients'),
    ]).toEqual([true, '403 totp-required', '200']);
    expect(await key.outcome('PATCH', '/clinic', { requireTotp: false })).toBe('403 forbidden');
    await turnOn();
    expect(await staff.outcome('GET', '/patients')).toBe('200');
  });

  it('ends after a while in which only the page itself has asked', async () => {
    const patient = await clinic.addPatient();
    await clinic.configure({ staffIdleMinutes: 30 });
    const after = (minutes, headers = {}) => {
      clinic.now += minutes * MINUTE;
      return staff.outcome('GET', '/patients', undefined, headers);
    };
    expect([await after(29), await after(29, { 'daybook-idle': '1' }), await after(1)]).toEqual([
      '200',
      '200',
      '401 sign-in-required',
    ]);
    expect(await patient.outcome('GET', '/patients')).toBe('200');
  });

  it('ends everywhere at once, and takes no cookie that is not signed', async () => {
    const elsewhere = await clinic.signIn('reception', email);
    const cookie = staff.cookie.replace(/\.[^.]+$/, `.${'A'.repeat(43)}`);
    expect(await staff.outcome('GET', '/patients', undefined, { cookie })).toBe(
      '401 sign-in-required',
    );
    await staff.post('/sign-out/everywhere');
    expect([
      await elsewhere.outcome('GET', '/patients'),
      await clinic.manager.outcome('GET', '/patients'),
    ]).toEqual(['401 sign-in-required', '200']);
  });
});

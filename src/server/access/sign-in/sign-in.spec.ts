import { DAY, MINUTE } from '../../../contract/wall-clock.js';
import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('Signing in', (clinic) => {
  const PASSWORD = 'quiet walnut harbour';
  const askForCode = async (email) => {
    await clinic.visitor.post('/sign-in/send-code', { email });
    return /\b\d{6}\b/.exec((await clinic.sendMail()).at(-1).body)?.[0];
  };
  const tryCode = (email, code) =>
    clinic.newVisitor().outcome('POST', '/sign-in/code', { email, code });
  const wrong = (code) => (code === '000000' ? '111111' : '000000');
  const invite = async () => {
    const doctor = await clinic.addDoctor();
    const [mail] = await clinic.sendMail();
    return { doctor, token: /set-password#(\S+)/.exec(mail.body)[1] };
  };

  describe('with a mailed code', () => {
    const email = 'new@patient.example';

    it('makes a patient account, which lasts until they sign out', async () => {
      const caller = clinic.newVisitor();
      const code = await askForCode(' New@Patient.example ');
      const { headers, body } = await caller.send('POST', '/sign-in/code', {
        email,
        code,
        role: 'manager',
      });
      expect(body.account).toEqual(jasmine.objectContaining({ email, role: 'patient' }));
      expect(String(headers['set-cookie'])).toMatch(/HttpOnly.*SameSite=Lax/);

      await clinic.restart();
      const { cookie } = caller;
      expect((await caller.get('/session')).account.email).toBe(email);
      await caller.post('/sign-out');
      expect(await caller.outcome('GET', '/patients', undefined, { cookie })).toBe(
        '401 sign-in-required',
      );
    });

    it('cannot flood a mailbox from any number of addresses, nor lock its owner out', async () => {
      const flood = async () => {
        await Promise.all(
          Array.from({ length: 20 }, (_, index) =>
            clinic.app.inject({
              method: 'POST',
              url: '/api/sign-in/send-code',
              payload: { email },
              remoteAddress: `127.0.1.${index + 1}`,
            }),
          ),
        );
        return clinic.sendMail();
      };
      expect(await flood()).toHaveSize(3);
      clinic.now += 9 * MINUTE;
      expect(await flood()).toHaveSize(0);
      clinic.now += MINUTE;
      const mails = await flood();
      expect(mails).toHaveSize(1);
      expect(await tryCode(email, /\d{6}/.exec(mails[0].body)[0])).toBe('200');
      expect(await tryCode(email, await askForCode(email))).toBe('200');
    });

    it('is the same in every mail that is asked for at one moment', async () => {
      for (let round = 0; round < 20; round++) {
        const address = `patient${round}@patient.example`;
        const ask = () => clinic.visitor.outcome('POST', '/sign-in/send-code', { email: address });
        expect(await Promise.all([ask(), ask(), ask()])).toEqual(['204', '204', '204']);
        const codes = (await clinic.sendMail()).map(({ body }) => /\d{6}/.exec(body)[0]);
        expect(codes).toEqual(Array(3).fill(codes[0]));
        expect(await tryCode(address, codes[0])).toBe('200');
      }
    });

    it('counts each of several tries at one moment, and lets one right one in', async () => {
      const tryAll = (codes) => Promise.all(codes.map((code) => tryCode(email, code)));
      const code = await askForCode(email);
      expect((await tryAll([wrong(code), code, wrong(code), code])).sort()).toEqual([
        '200',
        ...Array(3).fill('401 wrong-credentials'),
      ]);
      const next = await askForCode(email);
      await tryAll(Array(5).fill(wrong(next)));
      expect(await tryCode(email, next)).toBe('401 wrong-credentials');
    });

    it('works once', async () => {
      const code = await askForCode(email);
      expect([await tryCode(email, code), await tryCode(email, code)]).toEqual([
        '200',
        '401 wrong-credentials',
      ]);
    });

    it('stops working after five wrong tries', async () => {
      const code = await askForCode(email);
      for (let count = 0; count < 5; count++) await tryCode(email, wrong(code));
      expect(await tryCode(email, code)).toBe('401 wrong-credentials');
      expect(await tryCode(email, await askForCode(email))).toBe('200');
    });

    it('stops working after ten minutes', async () => {
      // Codes expire by the machine's clock.
      jasmine.clock().install();
      try {
        jasmine.clock().mockDate();
        const code = await askForCode(email);
        jasmine.clock().mockDate(new Date(Date.now() + 601_000));
        expect(await tryCode(email, code)).toBe('401 wrong-credentials');
      } finally {
        jasmine.clock().uninstall();
      }
    });

    it('leaves the code nowhere in the database', async () => {
      const code = await askForCode(email);
      const stored = [
        await clinic.db.selectFrom('outbox').select(['subject', 'body']).execute(),
        await clinic.db.selectFrom('verifications').select('value').execute(),
      ];
      expect(JSON.stringify(stored)).not.toMatch(`\\b${code}\\b`);
    });

    it('never lets staff in, even with a code from before they were invited', async () => {
      const code = await askForCode(email);
      await clinic.manager.post('/resources', { kind: 'doctor', name: 'Dr New', email });
      await clinic.sendMail();
      expect(await tryCode(email, code)).toBe('401 wrong-credentials');
      expect(await askForCode(email)).toBeUndefined();
    });
  });

  describe('with a password', () => {
    const signIn = (email, password) =>
      clinic.newVisitor().send('POST', '/sign-in/password', { email, password });
    const setPassword = (token, password) =>
      clinic.visitor.outcome('POST', '/password', { token, password });

    it('follows an invitation, whose link works once and ends other sessions', async () => {
      const { doctor, token } = await invite();
      expect(await setPassword(token, PASSWORD)).toBe('200');
      expect((await signIn(doctor.email, PASSWORD)).body.account.resourceId).toBe(doctor.id);
      expect(await setPassword(token, 'another good phrase')).toBe('422 link-expired');
      expect((await doctor.get('/session')).account).toBeNull();
    });

    it('refuses a short or common one, and keeps the link', async () => {
      const { token } = await invite();
      for (const weak of ['too short', '1qaz2wsx3edc', 'PasswordPassword']) {
        expect(await setPassword(token, weak))
          .withContext(weak)
          .toBe('422 invalid-input');
      }
      expect(await setPassword(token, PASSWORD.repeat(3))).toBe('200');
    });

    it('refuses a link after three days', async () => {
      const { token } = await invite();
      clinic.now += 3 * DAY;
      expect(await setPassword(token, PASSWORD)).toBe('422 link-expired');
    });

    it('answers a wrong one and an unknown address alike', async () => {
      const { doctor, token } = await invite();
      await setPassword(token, PASSWORD);
      const refusal = (await signIn(doctor.email, 'not the password')).body;
      expect(refusal.code).toBe('wrong-credentials');
      expect((await signIn('nobody@clinic.example', PASSWORD)).body).toEqual(refusal);
    });

    it('slows a guesser without locking the owner out', async () => {
      const { doctor, token } = await invite();
      await setPassword(token, PASSWORD);
      const from = async (remoteAddress, password) => {
        const payload = { email: doctor.email, password };
        return (
          await clinic.app.inject({
            method: 'POST',
            url: '/api/sign-in/password',
            payload,
            remoteAddress,
          })
        ).statusCode;
      };
      for (let count = 0; count < 10; count++) await from('127.0.0.2', 'a guess');
      expect([await from('127.0.0.2', PASSWORD), await from('127.0.0.3', PASSWORD)]).toEqual([
        429, 200,
      ]);
    });
  });

  it('sets a secure cookie for the sub-path of an https address', async () => {
    await clinic.restart({ PUBLIC_URL: 'https://clinic.example/portal' });
    const answer = await clinic.app.inject({
      method: 'POST',
      url: '/portal/api/demo/sign-in',
      payload: { role: 'manager' },
      headers: { origin: 'https://clinic.example' },
    });
    expect(answer.cookies[0]).toEqual(jasmine.objectContaining({ path: '/portal/', secure: true }));
  });
});

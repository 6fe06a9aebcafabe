import { outcomeOf } from '../../testing/caller.js';
import { describeClinic } from '../../testing/test-clinic.js';
import { newSetupLink } from './token.js';

const ANSWERS = {
  clinic: {
    name: 'New Clinic',
    address: '1 Sample Street',
    phone: '01632 960000',
    timeZone: 'Europe/London',
  },
  manager: {
    name: 'Morgan Sample',
    email: 'boss@clinic.example',
    password: 'quiet walnut harbour',
  },
  doctors: [
    { name: 'Dr One', email: 'one@clinic.example' },
    { name: 'Dr Two', slotMinutes: 30 },
  ],
  weeks: 2,
};

describeClinic(
  'Setting up',
  (clinic) => {
    const newToken = async () => new URL(await newSetupLink(clinic.context)).hash.slice(1);

    it('makes a bookable clinic and signs its manager in, once', async () => {
      const token = await newToken();
      const [first, second] = [clinic.newVisitor(), clinic.newVisitor()];
      const outcomes = await Promise.all(
        [first, second].map((caller) => caller.outcome('POST', '/setup', { token, ...ANSWERS })),
      );
      expect(outcomes.toSorted()).toEqual(['200', '422 link-expired']);
      expect(await newSetupLink(clinic.context)).toBeNull();

      const manager = outcomes[0] === '200' ? first : second;
      expect((await manager.list('/staff')).map(({ name }) => name)).toEqual([
        'Dr One',
        'Morgan Sample',
      ]);
      const free = await clinic.visitor.list('/availability?from=2027-03-01&to=2027-06-01');
      expect([free.length, free[0].start]).toEqual([10 * (8 + 16), '2027-03-01T09:00:00+00:00']);
      expect(await clinic.visitor.outcome('POST', '/sign-in/password', ANSWERS.manager)).toBe(
        '200',
      );
    });

    it('takes only the newest link', async () => {
      const [old, token] = [await newToken(), await newToken()];
      expect(await clinic.visitor.outcome('POST', '/setup', { ...ANSWERS, token: old })).toBe(
        '422 link-expired',
      );
      expect(await clinic.visitor.outcome('POST', '/setup/check', { token })).toBe('204');
    });

    it('names the field at fault, and stores nothing', async () => {
      const token = await newToken();
      const before = await clinic.snapshot();
      for (const [part, field] of [
        [{ clinic: { ...ANSWERS.clinic, timeZone: 'Mars/Olympus' } }, 'clinic.timeZone'],
        [{ manager: { ...ANSWERS.manager, password: 'passwordpassword' } }, 'manager.password'],
        [{ doctors: [{ name: 'Dr One', slotMinutes: 0 }] }, 'doctors.0.slotMinutes'],
        [{ doctors: [{ name: 'Dr One', email: ANSWERS.manager.email }] }, 'doctors.0.email'],
      ]) {
        const answer = await clinic.visitor.send('POST', '/setup', { token, ...ANSWERS, ...part });
        expect([outcomeOf(answer), Object.keys(answer.body.errors)]).toEqual([
          '422 invalid-input',
          [field],
        ]);
      }
      expect(await clinic.snapshot()).toEqual(before);
    });
  },
  [],
);

import { LANGUAGES } from '../../../contract/languages.js';
import { MESSAGE_KINDS } from '../../../contract/messages.js';
import { DAY, HOUR } from '../../../contract/wall-clock.js';
import { isGsm, preferGsm } from '../../platform/outbox/gsm.js';
import { scopeOf } from '../../platform/scope/context.js';
import { outcomeOf } from '../../testing/caller.js';
import { TWILIO, usePostOffice } from '../../testing/post-office.js';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { smsOf } from '../messages/compose.js';
import { followTexts } from './receipts.js';

describeClinic('A text', (clinic) => {
  const office = usePostOffice();
  const MOBILE = { phone: '07700 900123', smsConsent: true };
  let doctor, hour;
  const calls = async () =>
    (await clinic.manager.list('/calls')).map(({ patientName }) => patientName);
  const record = ({ patientId }) => clinic.manager.get(`/patients/${patientId}`);
  const texts = async () =>
    (await clinic.manager.list('/deliveries')).filter(({ channel }) => channel === 'sms');
  const report = (status, code?) =>
    (office.twilioReport = {
      status: 200,
      body: { status, error_code: code ?? null, error_message: null },
    });
  const wait = (millis) => {
    clinic.now += millis;
    return followTexts(clinic.context, office.sms);
  };
  const textTo = async (details = {}) => {
    const patient = await clinic.manager.post('/patients', {
      name: 'Ann Sample',
      ...MOBILE,
      ...details,
    });
    const visit = await clinic.book(doctor, patient, at(`${++hour}:00`, `${hour}:30`));
    await clinic.afterDelay(office.send);
    return visit;
  };
  const cancel = async ({ id }) => {
    await doctor.post(`/appointments/${id}/cancel`);
    await clinic.afterDelay(office.send);
  };

  beforeEach(async () => {
    hour = 9;
    await clinic.configure({ country: 'GB' });
    doctor = await clinic.addDoctor();
    await clinic.sendMail();
  });

  for (const status of ['undelivered', 'failed']) {
    it(`that is accepted and ends ${status} puts the patient on the list to call`, async () => {
      const visit = await textTo();
      report('queued');
      await wait(10_000);
      expect(await calls()).toEqual([]);
      await clinic.restart();
      report(status, 30003);
      await wait(30_000);
      expect(await calls()).toEqual(['Ann Sample']);
      expect(await texts()).toEqual([
        jasmine.objectContaining({
          state: 'failed',
          canRetry: true,
          lastError: `Twilio reports the text as ${status} (30003).`,
        }),
      ]);
      expect(
        (await clinic.manager.list('/deliveries/trouble')).map(({ channel }) => channel),
      ).toEqual(['sms']);
      expect((await record(visit)).smsConsent).toBeTrue();
    });
  }

  it('that stays at Twilio needs a call within minutes, until it gets through', async () => {
    await textTo();
    report('queued');
    for (let minute = 0; minute < 10; minute++) await wait(60_000);
    expect(await calls()).toEqual(['Ann Sample']);
    office.twilioReport = { status: 500, body: {} };
    await wait(HOUR);
    expect(await calls()).toEqual(['Ann Sample']);
    report('delivered');
    await wait(HOUR);
    expect(await calls()).toEqual([]);
  });

  it('that fails needs no call where the mail got through', async () => {
    await textTo({ email: 'ann@patient.example' });
    report('undelivered');
    await wait(10_000);
    expect([(await texts())[0].state, await calls()]).toEqual(['failed', []]);
  });

  it('is asked about after ten seconds, by one server, and not again once it is delivered', async () => {
    await textTo();
    await wait(9_000);
    expect(office.asked).toEqual([]);
    await Promise.all([wait(1_000), wait(0)]);
    await wait(HOUR);
    expect(office.asked).toEqual([
      {
        url: `/2010-04-01/Accounts/${TWILIO.accountSid}/Messages/SM${'0'.repeat(32)}.json`,
        headers: jasmine.objectContaining({
          authorization: `Basic ${btoa(`${TWILIO.accountSid}:made-up`)}`,
        }),
      },
    ]);
    expect(await calls()).toEqual([]);
  });

  for (const [says, answer, expected] of [
    ['no more than sent', { status: 200, body: { status: 'sent' } }, []],
    ['nothing', { status: 404, body: {} }, []],
    ['that it is still queued', { status: 200, body: { status: 'queued' } }, ['Ann Sample']],
  ]) {
    it(`is followed for a bounded time while Twilio says ${says}`, async () => {
      await textTo();
      office.twilioReport = answer;
      for (let hours = 0; hours < 48; hours++) await wait(HOUR);
      expect([office.asked.length, await calls()]).toEqual([8, expected]);
    });
  }

  for (const when of ['at once', 'later']) {
    it(`that meets a STOP ${when} unticks the consent of all on that number, until it is given anew`, async () => {
      const sibling = await clinic.manager.post('/patients', {
        ...MOBILE,
        name: 'Ben Sample',
        phone: '+44 7700 900123',
      });
      const other = await clinic.manager.post('/patients', {
        ...MOBILE,
        name: 'Cal Sample',
        phone: '07701 900123',
      });
      if (when === 'at once')
        office.twilioAnswer = { status: 400, body: { code: 21610, message: 'Unsubscribed' } };
      const visit = await textTo();
      report('failed', 21610);
      await wait(10_000);
      const records = [
        await record(visit),
        await record({ patientId: sibling.id }),
        await record({ patientId: other.id }),
      ];
      expect(
        records.map(({ smsConsent, smsStoppedAt }) => [smsConsent, smsStoppedAt?.slice(0, 10)]),
      ).toEqual([
        [false, '2027-03-01'],
        [false, '2027-03-01'],
        [true, undefined],
      ]);
      expect(await calls()).toEqual(['Ann Sample']);
      expect(
        (await clinic.manager.must('PATCH', `/patients/${sibling.id}`, { smsConsent: true }))
          .smsStoppedAt,
      ).toBeNull();
    });
  }

  it('is not agreed to again by an undo after a STOP', async () => {
    const { patientId } = await textTo();
    await clinic.manager.must('PATCH', `/patients/${patientId}`, { name: 'Ann Renamed' });
    report('failed', 21610);
    await wait(10_000);
    expect(outcomeOf(await clinic.manager.tryUndo())).toBe('409 changed-since');
  });

  it('does not go to a number in a range of landlines', async () => {
    const visit = await textTo({ phone: '020 7946 0123' });
    await cancel(visit);
    expect([office.texts, await calls(), (await record(visit)).landline]).toEqual([
      [],
      ['Ann Sample'],
      true,
    ]);
  });

  it('does not go again to a number that Twilio has found to be a landline, but to a new one', async () => {
    const visit = await textTo();
    report('undelivered', 30006);
    await wait(10_000);
    await clinic.manager.must('PATCH', `/patients/${visit.patientId}`, {
      ...MOBILE,
      phone: '+447700900123',
    });
    await doctor.post(`/appointments/${visit.id}/move`, at('15:00', '15:30'));
    await clinic.afterDelay(office.send);
    expect([office.texts.length, (await record(visit)).landline]).toEqual([1, true]);
    await clinic.manager.must('PATCH', `/patients/${visit.patientId}`, { phone: '07700 900124' });
    await cancel(visit);
    expect(office.texts.map(({ To }) => To)).toEqual(['+447700900123', '+447700900124']);
  });

  it('keeps to the GSM alphabet, unless a name needs more', async () => {
    await textTo({ name: 'Ann O’Neil – Müller', language: 'es' });
    await textTo({ name: 'Łucja O’Neil García' });
    const [plain, other] = office.texts.map(({ Body }) => Body);
    expect(plain).toMatch(/^Su cita queda confirmada: Ann O'Neil - Müller, [ -~\n]*$/);
    expect(other).toContain('Łucja O’Neil García');
  });

  it('has our own words in that alphabet, for every language, kind of news, weekday and month', async () => {
    const outside = new Set();
    for (const language of LANGUAGES) {
      const scope = await scopeOf(clinic.context, null, language);
      for (const kind of MESSAGE_KINDS) {
        for (let days = 0; days < 365; days += 20) {
          const start = clinic.now + days * DAY;
          const status = ['confirmed', 'waiting', 'cancelled'][days % 3];
          const visit = {
            patient: 'Ann',
            doctor: 'Dr Example',
            start,
            status,
            dueOn: scope.time.dateAt(start),
            address: days % 80 ? '' : 'Home',
            mode: ['in-person', 'phone', 'in-person', 'video'][(days / 20) % 4],
            patientPhone: days % 7 < 3 ? null : '0123',
            place: { siteName: '', line: '', phone: '', directions: '' },
          };
          const { body } = smsOf(scope, {
            kind,
            visit,
            formerStart: null,
            link: 'https://clinic.example/#a_-',
          });
          if (!isGsm(preferGsm(body))) outside.add(body);
        }
      }
    }
    expect([...outside]).toEqual([]);
    expect(['está', '’', '`'].map(isGsm)).toEqual([false, false, false]);
  });
});

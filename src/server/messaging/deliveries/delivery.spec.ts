import { MINUTE } from '../../../contract/wall-clock.js';
import { releaseMessages } from '../../app/wiring/background.js';
import { twilioTransport } from '../../platform/outbox/twilio.js';
import { TWILIO, usePostOffice } from '../../testing/post-office.js';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { Courier } from './courier.js';

describeClinic('Delivery', (clinic) => {
  const office = usePostOffice();
  const MOBILE = { phone: '07700 900123', smsConsent: true };
  let doctor, hour;
  const deliver = () => clinic.afterDelay(office.send);
  const calls = async () =>
    (await clinic.manager.list('/calls')).map(({ patientName, kind }) => `${patientName} ${kind}`);
  const log = (state) => clinic.manager.list(`/deliveries?state=${state}`);
  const bookFor = async (name, details) => {
    const patient = await clinic.manager.post('/patients', { name, ...details });
    return clinic.book(doctor, patient, at(`${++hour}:00`, `${hour}:30`));
  };
  const refusal = (responseCode) =>
    Promise.reject(Object.assign(new Error('No such mailbox'), { responseCode }));

  /** A courier as the server runs it, which waits for nothing. Resolves once `count` have had a try. */
  async function startCourier(count) {
    clinic.now += 15_000;
    await releaseMessages(clinic.context);
    let freed;
    const tried = new Promise((resolve) => (freed = () => --count === 0 && resolve(null)));
    const courier = new Courier(
      clinic.context,
      { mail: office.mail, sms: office.sms },
      { freed, warn: () => undefined, failed: fail },
    );
    await courier.dispatch();
    await tried;
    return courier;
  }

  beforeEach(async () => {
    hour = 9;
    await clinic.configure({ country: 'GB' });
    doctor = await clinic.addDoctor();
    await clinic.sendMail();
  });

  it('goes on while the mail server hangs, and the mail follows when it recovers', async () => {
    let recover;
    const hung = new Promise((resolve) => (recover = resolve));
    office.onConnect = () => hung;
    await bookFor('Ann Sample', { email: 'ann@patient.example', ...MOBILE });
    const courier = await startCourier(1);
    expect([office.mails.length, office.texts.length]).toEqual([0, 1]);
    expect((await bookFor('Ben Sample', {})).status).toBe('confirmed');
    recover();
    await courier.settled();
    expect(office.mails).toHaveSize(1);
  });

  it('lets neither a bad address nor one that hangs hold up the others', async () => {
    let recover;
    const hung = new Promise((resolve) => (recover = resolve));
    office.onRecipient = async (address) =>
      address.startsWith('slow') ? hung : address.startsWith('bad') && refusal(550);
    for (const name of ['slow', 'bad', 'good'])
      await bookFor(name, { email: `${name}@patient.example` });
    const courier = await startCourier(2);
    expect(office.mails.flatMap(({ recipients }) => recipients)).toEqual(['good@patient.example']);
    recover();
    await courier.settled();
    expect((await log('failed')).map(({ recipient, lastError }) => [recipient, lastError])).toEqual(
      [['bad@patient.example', jasmine.stringContaining('No such mailbox')]],
    );
    expect(await calls()).toEqual(['bad confirmed']);
  });

  it('retries across a restart, and asks for a call while that keeps failing', async () => {
    office.onRecipient = () => refusal(451);
    await bookFor('Ann Sample', { email: 'ann@patient.example' });
    const seen = [];
    for (let count = 0; count < 3; count++) {
      await deliver();
      seen.push((await calls()).length);
      clinic.now += 30_000;
    }
    expect(seen).toEqual([0, 0, 1]);
    office.onRecipient = async () => undefined;
    await clinic.restart();
    clinic.now += 2 * MINUTE;
    await deliver();
    await deliver();
    expect(office.mails).toHaveSize(1);
    expect(await calls()).toEqual([]);
  });

  it('drops a waiting message that newer news has overtaken', async () => {
    office.onRecipient = () => refusal(451);
    const visit = await bookFor('Ann Sample', { email: 'ann@patient.example' });
    await deliver();
    await doctor.post(`/appointments/${visit.id}/cancel`);
    office.onRecipient = async () => undefined;
    await deliver();
    expect(office.mails.map(({ invitation }) => invitation.method)).toEqual(['CANCEL']);
    expect((await log('superseded')).map(({ canRetry }) => canRetry)).toEqual([false]);
  });

  it('retries a failure for a manager, once, at the corrected address', async () => {
    office.onRecipient = async (address) => address.startsWith('typo') && refusal(550);
    const { patientId } = await bookFor('Ann Sample', { email: 'typo@patient.example' });
    await deliver();
    await clinic.manager.must('PATCH', `/patients/${patientId}`, { email: 'ann@patient.example' });
    const retry = `/deliveries/${(await log('failed'))[0].id}/retry`;
    expect(await clinic.manager.outcome('POST', retry)).toBe('200');
    expect(await clinic.manager.outcome('POST', retry)).toBe('409 illegal-status');
    await deliver();
    expect(office.mails.map(({ recipients }) => recipients)).toEqual([['ann@patient.example']]);
    expect([await log('failed'), await calls()]).toEqual([[], []]);
  });

  it('lists a patient without an address once something changes, until they are called', async () => {
    const visit = await bookFor('Ann Sample', { phone: '01632 960001' });
    await deliver();
    expect(await calls()).toEqual([]);
    await doctor.post(`/appointments/${visit.id}/move`, at('15:00', '15:30'));
    await deliver();
    const [call] = await clinic.manager.list('/calls');
    expect(call).toEqual(
      jasmine.objectContaining({
        kind: 'moved',
        phones: ['01632 960001'],
        start: '2027-03-08T15:00:00+01:00',
        wasTried: false,
      }),
    );
    await clinic.manager.post(`/calls/${call.id}`);
    expect(await calls()).toEqual([]);
    await clinic.manager.post(`/calls/${call.id}`, { done: false });
    expect(await calls()).toEqual(['Ann Sample moved']);
  });

  it('counts mail that only goes to a file as reaching nobody', async () => {
    clinic.context.sendsMail = false;
    const visit = await bookFor('Ann Sample', { email: 'ann@patient.example' });
    await deliver();
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await deliver();
    expect(await calls()).toEqual(['Ann Sample cancelled']);
  });

  it('sends a sign-in code before a backlog', async () => {
    for (let count = 0; count < 10; count++)
      await bookFor('Ann Sample', { email: 'ann@patient.example' });
    clinic.now += 15_000;
    await releaseMessages(clinic.context);
    clinic.now += 1;
    await clinic.visitor.post('/sign-in/send-code', { email: 'new@patient.example' });
    expect((await clinic.sendMail())[0].recipient).toBe('new@patient.example');
  });

  describe('by text', () => {
    it('makes the request that Twilio documents, for those who have agreed', async () => {
      await bookFor('Ben Sample', { phone: '07700 900124' });
      await bookFor('Ann Sample', MOBILE);
      await deliver();
      expect(office.texts).toEqual([
        {
          method: 'POST',
          url: `/2010-04-01/Accounts/${TWILIO.accountSid}/Messages.json`,
          headers: jasmine.objectContaining({
            authorization: `Basic ${btoa(`${TWILIO.accountSid}:made-up`)}`,
            'content-type': jasmine.stringMatching('^application/x-www-form-urlencoded'),
          }),
          To: '+447700900123',
          From: TWILIO.from,
          Body: jasmine.stringMatching(
            /^Your appointment is confirmed: Ann Sample, Mon 8 Mar, 11:00 am, Dr Example, Daybook\.\n.*link#\S{22}$/,
          ),
        },
      ]);
      expect(
        (await clinic.follow({ body: office.texts[0].Body }).get('/link')).appointment.patientName,
      ).toBe('Ann Sample');
    });

    it('can go through a messaging service', async () => {
      const from = `MG${'1'.repeat(32)}`;
      office.sms = twilioTransport({ ...TWILIO, from, baseUrl: office.twilioUrl });
      await bookFor('Ann Sample', MOBILE);
      await deliver();
      expect([office.texts[0].MessagingServiceSid, office.texts[0].From]).toEqual([
        from,
        undefined,
      ]);
    });

    it('waits out the night, even for a retry, and then says only the latest', async () => {
      clinic.setTime('2027-03-01T20:59:40');
      const visit = await bookFor('Ann Sample', MOBILE);
      const accepted = office.twilioAnswer;
      office.twilioAnswer = {
        status: 429,
        body: { code: 20429, message: 'Too Many Requests', status: 429 },
      };
      await deliver();
      expect((await log('queued'))[0].lastError).toBe('Twilio answered 20429: Too Many Requests');
      office.twilioAnswer = accepted;
      await deliver();
      await doctor.post(`/appointments/${visit.id}/move`, at('15:00', '15:30'));
      await deliver();
      clinic.setTime('2027-03-02T07:59:30');
      await deliver();
      expect(office.texts).toEqual([]);
      await deliver();
      expect(office.texts.map(({ Body }) => Body)).toEqual([
        jasmine.stringContaining('Mon 8 Mar, 3:00 pm'),
      ]);
    });

    it('stops at once for someone who withdraws their consent overnight', async () => {
      clinic.setTime('2027-03-01T23:00');
      const { patientId } = await bookFor('Ann Sample', MOBILE);
      await deliver();
      await clinic.manager.must('PATCH', `/patients/${patientId}`, { smsConsent: false });
      clinic.setTime('2027-03-02T08:00');
      await deliver();
      expect(office.texts).toEqual([]);
    });

    it('gives up on a number that Twilio refuses, and asks for a call', async () => {
      const visit = await bookFor('Ann Sample', MOBILE);
      await deliver();
      office.twilioAnswer = {
        status: 400,
        body: { code: 21610, message: 'Unsubscribed recipient', status: 400 },
      };
      await doctor.post(`/appointments/${visit.id}/cancel`);
      await deliver();
      expect((await log('failed')).map(({ lastError }) => lastError)).toEqual([
        'Twilio answered 21610: Unsubscribed recipient',
      ]);
      expect(await calls()).toEqual(['Ann Sample cancelled']);
    });

    it('is a patient’s own choice, needs a possible number, and is capped for each', async () => {
      const patient = await clinic.addPatient();
      const choose = (phone) =>
        patient.outcome('POST', `/patients/${patient.id}/sms`, { phone, smsConsent: true });
      expect([await choose('12'), await choose(null), await choose('+49 151 23456789')]).toEqual([
        '422 invalid-input',
        '422 invalid-input',
        '200',
      ]);
      const visit = await clinic.book(doctor, patient, at('10:00', '11:00'));
      let texts = 0;
      for (let minute = 10; minute < 32; minute++) {
        await doctor.post(`/appointments/${visit.id}/move`, at(`10:${minute}`, '11:00'));
        texts += (await clinic.afterDelay()).filter(({ channel }) => channel === 'sms').length;
      }
      expect(texts).toBe(20);
    });
  });
});

import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { addMinutes, MINUTE } from '../../../contract/wall-clock.js';
import { releaseMessages } from '../../app/wiring/background.js';
import { Courier } from '../../messaging/deliveries/courier.js';
import { FROM, usePostOffice } from '../../testing/post-office.js';
import { describeClinic, MONDAY } from '../../testing/test-clinic.js';
import { readSettings } from '../settings/settings.js';
import { transportsFor } from './choose-transports.js';
import { smtpTransport } from './mail-transports.js';

describeClinic('Mail', (clinic) => {
  const office = usePostOffice();
  let doctor, booked;
  const deliver = () => clinic.afterDelay(office.send);
  const log = (state = '') => clinic.manager.list(`/deliveries${state && `?state=${state}`}`);
  const trouble = async () =>
    (await clinic.manager.list('/deliveries/trouble')).map(({ channel }) => channel);
  const bookFor = async (name) => {
    const patient = await clinic.manager.post('/patients', {
      name,
      email: `${name}@patient.example`,
    });
    const start = addMinutes(`${MONDAY}T09:00:00`, 10 * booked++);
    return clinic.book(doctor, patient, { start, end: addMinutes(start, 10) });
  };
  const refuse = (reply) =>
    Promise.reject(
      Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) }),
    );
  const use = (transport) => {
    office.mail.close();
    office.mail = transport;
  };

  beforeEach(async () => {
    booked = 0;
    doctor = await clinic.addDoctor();
    await clinic.sendMail();
    await clinic.db.deleteFrom('outbox').execute();
  });

  describe('to a server without STARTTLS', () => {
    let proxy, logins;
    /** Every name leads through this proxy to the spec's own server on loopback. */
    const sendBy = async (url) => {
      const address = new URL(url);
      address.searchParams.set(
        'proxy',
        `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
      );
      use(smtpTransport(address.href, FROM));
      await bookFor('ann');
      await deliver();
    };

    beforeEach(async () => {
      logins = 0;
      await office.close();
      await office.open({
        disabledCommands: ['STARTTLS'],
        authOptional: true,
        allowInsecureAuth: true,
        onAuth: ({ username }, _session, done) => done(null, { user: (logins++, username) }),
      });
      proxy = createServer().on('connect', (_request, socket) => {
        socket.write('HTTP/1.1 200 OK\r\n\r\n');
        const server = connect(Number(new URL(office.smtpUrl).port), '127.0.0.1');
        socket
          .on('error', () => server.destroy())
          .pipe(server.on('error', () => socket.destroy()))
          .pipe(socket);
      });
      await once(proxy.listen(0, '127.0.0.1'), 'listening');
    });
    afterEach(() => void proxy.close());

    it('sends neither the password nor the mail, and says how to waive that', async () => {
      await sendBy('smtp://user:password@mail.clinic.example:587');
      expect([logins, office.mails]).toEqual([0, []]);
      expect((await log('queued'))[0].lastError).toMatch(/STARTTLS.*requireTLS=false.*SMTP_URL/);
    });

    for (const [url, expectedLogins] of [
      ['smtp://user:password@mail.clinic.example:587?requireTLS=false', 1],
      ['smtp://user:password@mail.clinic.example:587?ignoreTLS=true', 1],
      ['smtp://user:password@localhost:587', 1],
      ['smtp://relay.clinic.example:25', 0],
    ]) {
      it(`goes by ${url}`, async () => {
        await sendBy(url);
        expect([logins, office.mails.length]).toEqual([expectedLogins, 1]);
      });
    }
  });

  it('is tried again where the refusal is of the clinic, and fails where it is of the recipient', async () => {
    const replies = [
      ['queued', 'onMessage', '550 5.4.5 Daily user sending limit exceeded'],
      ['queued', 'onRecipient', '550 5.4.5 Try tomorrow'],
      ['queued', 'onRecipient', '530 Log in first'],
      ['queued', 'onRecipient', '554 5.7.1 <ann@patient.example>: Relay access denied'],
      ['queued', 'onRecipient', '554 Relaying denied'],
      ['queued', 'onRecipient', '553 5.1.8 Domain not found'],
      ['queued', 'onMessage', '554 5.2.0 SubmissionQuotaExceededException'],
      ['queued', 'onRecipient', '550 Domain has exceeded the max emails per hour'],
      ['queued', 'onMessage', '554 Sending paused for this account'],
      ['queued', 'onRecipient', '554 Client host blocked'],
      ['queued', 'onRecipient', '550 5.1.1 <desk@clinic.example>: Sender address rejected'],
      ['failed', 'onRecipient', '550 5.1.1 User unknown in relay recipient table'],
      ['failed', 'onRecipient', '550 <relay@patient.example> is unknown'],
      ['failed', 'onRecipient', '552 5.2.2 Mailbox over quota'],
      ['failed', 'onMessage', '554 5.7.1 Refused as spam'],
    ];
    for (const [state, stage, reply] of replies) {
      office.onRecipient = office.onMessage = async () => undefined;
      office[stage] = () => refuse(reply);

      await bookFor('ann');
      await deliver();
      expect((await log()).map((mail) => mail.state))
        .withContext(reply)
        .toEqual([state]);
      await clinic.db.deleteFrom('outbox').execute();
    }
  });

  it('goes once to a server that takes 17 s to accept it, however many servers look for work', async () => {
    office.onMessage = () => setTimeout(17_000);
    use(smtpTransport(office.smtpUrl, FROM, { patience: 10_000 }));
    await bookFor('ann');
    clinic.now += 15_000;
    await releaseMessages(clinic.context);
    const couriers = [0, 1].map(
      () =>
        new Courier(
          clinic.context,
          { mail: office.mail },
          { freed: () => undefined, warn: fail, failed: fail },
        ),
    );
    for (let minute = 0; minute < 10; minute++) {
      for (const courier of couriers) await courier.dispatch();
      clinic.now += MINUTE;
    }
    for (const courier of couriers) await courier.settled();
    expect([office.mails.length, (await log()).map(({ state }) => state)]).toEqual([1, ['sent']]);
  });

  it('does not wait that long for a server that has yet to ask for the message', async () => {
    office.onRecipient = () => new Promise(() => undefined);
    use(smtpTransport(office.smtpUrl, FROM, { patience: 100 }));
    await bookFor('ann');
    await deliver();
    expect((await log('queued'))[0].lastError).toBe('The mail server stopped answering.');
  });

  it('greets the server with the host of PUBLIC_URL', async () => {
    for (const PUBLIC_URL of ['https://portal.clinic.example:8443/book/', 'http://127.0.0.2/']) {
      use(transportsFor(readSettings({ PUBLIC_URL, SMTP_URL: office.smtpUrl }, ''), 'clinic').mail);
      await bookFor('ann');
      await deliver();
    }
    expect(office.mails.map(({ greeting }) => greeting)).toEqual([
      'portal.clinic.example',
      '[127.0.0.2]',
    ]);
  });

  it('that has failed is shown to managers, and can be retried all at once', async () => {
    expect(await trouble()).toEqual([]);
    office.onRecipient = (address) =>
      refuse(address.startsWith('ann') ? '451 Not now' : '550 Unknown');
    for (const name of ['ann', 'ben']) await bookFor(name);
    const { patientId } = await bookFor('cal');
    await deliver();
    await clinic.manager.must('PATCH', `/patients/${patientId}`, { email: null });
    expect(await trouble()).toEqual(['mail']);

    office.onRecipient = async () => undefined;
    clinic.now += 1;
    expect(await clinic.manager.post('/deliveries/retry')).toEqual({ retried: 2, skipped: 1 });
    expect(await clinic.manager.post('/deliveries/retry')).toEqual({ retried: 0, skipped: 1 });
    await clinic.sendMail(office.send);
    expect(office.mails.flatMap(({ recipients }) => recipients).sort()).toEqual([
      'ann@patient.example',
      'ben@patient.example',
    ]);
    expect(await trouble()).toEqual([]);
  });
});

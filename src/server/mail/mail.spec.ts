import { once } from 'node:events';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { at, describeClinic } from '../testing/test-clinic.js';
import { smtpTransport } from './transports.js';

describeClinic('Mail', (clinic) => {
  const NAME = `<b>O'Neil & "Sons"</b>`;
  let doctor, patient, visit;
  const act = (verb, body?) => doctor.post(`/appointments/${visit.id}/${verb}`, body);
  const afterDelay = (transport?) => {
    clinic.now += 15_000;
    return clinic.sendMail(transport);
  };
  const subjects = async () => (await afterDelay()).map((mail) => mail.subject);

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient(NAME);
    await clinic.sendMail();
    visit = await patient.request((await clinic.fillMonday(doctor))[0], {
      reason: 'Private reason',
    });
  });

  it('waits for the notice delay, and goes once', async () => {
    clinic.now += 14_999;
    expect(await clinic.sendMail()).toEqual([]);
    expect(await subjects()).toEqual(['Your request is with the doctor: Monday 8 March, 9:00 am']);
    expect(await subjects()).toEqual([]);
  });

  it('describes the net change, so an undone slip sends nothing', async () => {
    await act('confirm');
    expect(await subjects()).toEqual(['Your appointment is confirmed: Monday 8 March, 9:00 am']);
    await act('move', at('10:00', '11:00'));
    await doctor.undo();
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Anxious' });
    expect(await subjects()).toEqual([]);
  });

  it('corrects itself after a later undo', async () => {
    await act('confirm');
    await afterDelay();
    await act('cancel');
    expect(await subjects()).toEqual(['Your appointment is cancelled: Monday 8 March, 9:00 am']);
    await doctor.undo();
    expect(await subjects()).toEqual(['Your appointment is confirmed: Monday 8 March, 9:00 am']);
    await doctor.undo();
    expect(await subjects()).toEqual([
      'Your appointment is not confirmed yet: Monday 8 March, 9:00 am',
    ]);
  });

  it('answers a request that is declined within the delay', async () => {
    await act('decline', { reason: 'Please see the nurse first.' });
    const [mail] = await afterDelay();
    expect(mail.subject).toBe('Your request was declined: Monday 8 March, 9:00 am');
    expect(mail.body).toContain('Please see the nurse first.');
  });

  it('says nothing of a request that was undone at once', async () => {
    await patient.undo();
    expect(await subjects()).toEqual([]);
  });

  it('reaches an SMTP server that refused it at first, and holds nothing private', async () => {
    const received = [];
    let isUp = false;
    const smtp = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      onConnect: (_session, done) => done(isUp ? undefined : new Error('Not now')),
      onData: async (stream, _session, done) => {
        received.push(await PostalMime.parse(Buffer.concat(await stream.toArray())));
        done();
      },
    });
    await once(smtp.listen(0, '127.0.0.1'), 'listening');
    const transport = smtpTransport(
      `smtp://127.0.0.1:${smtp.server.address().port}`,
      'desk@clinic.example',
    );
    try {
      await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Private note' });
      expect(await afterDelay(transport)).toEqual([]);
      isUp = true;
      await clinic.restart();
      await afterDelay(transport);
      await afterDelay(transport);
    } finally {
      await new Promise((resolve) => smtp.close(resolve));
    }
    expect(received.map((mail) => mail.to[0].address)).toEqual([patient.email]);
    expect(received[0].text).toContain(`Patient: ${NAME}`);
    expect(received[0].text).not.toContain('Private');
  });

  it('does not hold up a booking while the mail server hangs', async () => {
    let recover, sending;
    const hung = new Promise((resolve) => (recover = resolve));
    await new Promise((started) => (sending = afterDelay(() => (started(null), hung))));
    expect((await act('confirm')).status).toBe('confirmed');
    recover();
    expect(await sending).toHaveSize(1);
  });
});

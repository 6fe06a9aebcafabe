import { readCalendar, TWILIO, usePostOffice } from '../../testing/post-office.js';
import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('One message for a series', (clinic) => {
  const office = usePostOffice();
  const DAYS = ['2027-03-08', '2027-03-15', '2027-03-22'];
  let doctor, anna, ids;
  const bookSeries = async (patient = anna, days = DAYS) => {
    const visits = days.map((day) => ({ resourceId: doctor.id, ...at('09:00', '10:00', day) }));
    const { steps } = await clinic.manager.post('/series', { patientId: patient.id, visits });
    ids = steps.map(({ appointmentId }) => appointmentId);
  };
  const move = (index) =>
    clinic.manager.post(`/appointments/${ids[index]}/move`, at('14:00', '15:00', DAYS[index]));
  const subjects = async () => (await clinic.afterDelay()).map(({ subject }) => subject).sort();
  const invitationsIn = ({ attachments }) =>
    attachments.map(({ content }) => readCalendar(content));
  const withTexts = async () => {
    await clinic.restart({
      TWILIO_ACCOUNT_SID: TWILIO.accountSid,
      TWILIO_AUTH_TOKEN: TWILIO.authToken,
      TWILIO_FROM: TWILIO.from,
      TWILIO_BASE_URL: office.twilioUrl.href,
    });
    return clinic.manager.post('/patients', {
      name: 'Tia Sample',
      phone: '+4915112345678',
      smsConsent: true,
    });
  };

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    anna = await clinic.addPatient('Anna Sample');
    await clinic.sendMail();
  });

  it('lists the visits, with an invitation for each that a later change updates', async () => {
    await bookSeries();
    await clinic.afterDelay(office.send);
    expect(office.mails.map(({ subject }) => subject)).toEqual([
      'Your 3 appointments are confirmed: 8 Mar – 22 Mar',
    ]);
    const [mail] = office.mails;
    expect(mail.body).toMatch(
      /1\. Monday 8 March, 9:00 am\s+2\. Monday 15 March, 9:00 am\s+3\. Monday 22 March/,
    );
    expect(mail.body.match(/With: Dr Example/g).length).toBe(1);
    const invitations = invitationsIn(mail);
    expect(
      invitations.map(({ method, events }) => [method, ...events.map(({ uid }) => uid)]),
    ).toEqual(ids.map((id) => ['REQUEST', `${id}@daybook`]));

    await move(1);
    await clinic.afterDelay(office.send);
    const [update] = office.mails[1].invitation.events;
    expect(update.uid).toBe(`${ids[1]}@daybook`);
    expect(update.sequence).toBeGreaterThan(invitations[1].events[0].sequence);
  });

  it('has a link that opens each of its visits, and no other of the patient’s', async () => {
    const other = await clinic.book(doctor, anna, at('12:00', '13:00'));
    const single = clinic.follow((await clinic.afterDelay())[0]);
    await bookSeries();
    const link = clinic.follow((await clinic.afterDelay())[0]);
    expect((await link.get('/link')).series.map(({ id }) => id)).toEqual(ids);
    expect(await link.outcome('POST', `/appointments/${ids[0]}/cancel`)).toBe('200');
    expect(await link.outcome('POST', `/appointments/${other.id}/cancel`)).toBe('404 not-found');
    expect((await single.get('/link')).series).toEqual([]);
    clinic.setTime('2027-03-20T09:00');
    expect((await link.get('/link')).series.map(({ id }) => id)).toEqual([ids[2]]);
  });

  it('waits for the last change, and sends nothing if it is undone', async () => {
    await bookSeries();
    await clinic.manager.undo();
    expect(await subjects()).toEqual([]);
    await bookSeries();
    clinic.now += 10_000;
    await move(2);
    clinic.now += 10_000;
    expect(await clinic.sendMail()).toEqual([]);
    expect(await subjects()).toEqual(['Your 3 appointments are confirmed: 8 Mar – 22 Mar']);
  });

  it('is one too for visits that are cancelled or moved together', async () => {
    await bookSeries();
    await clinic.afterDelay();
    const decisions = [0, 1].map((index) => ({
      appointmentId: ids[index],
      to: { resourceId: doctor.id, ...at('11:00', '12:00', DAYS[index]) },
    }));
    await clinic.manager.post('/rebookings', { decisions });
    await clinic.afterDelay(office.send);
    await clinic.manager.post(`/appointments/${ids[1]}/cancel`, {
      later: true,
      cancelledBy: 'clinic',
      reason: 'On leave',
    });
    await clinic.afterDelay(office.send);
    const [moved, cancelled] = office.mails;
    expect(office.mails.map(({ subject }) => subject)).toEqual([
      '2 of your appointments have changed: 8 Mar – 15 Mar',
      '2 of your appointments are cancelled: 15 Mar – 22 Mar',
    ]);
    expect(moved.body).toContain(
      '2. Monday 15 March, 11:00 am – 12:00 pm\nIn place of: Monday 15 March, 9:00 am',
    );
    expect(cancelled.body.match(/We are sorry|Message: On leave/g).length).toBe(2);
    expect(invitationsIn(cancelled).map(({ method }) => method)).toEqual(['CANCEL', 'CANCEL']);
  });

  it('names each step’s clinician in a plan, and not the plan', async () => {
    const nurse = await clinic.addDoctor({ name: 'Nurse Other' });
    await clinic.sendMail();
    const steps = [
      { resourceId: nurse.id, ...at('09:00', '10:00') },
      { resourceId: doctor.id, ...at('11:00', '12:00') },
    ];
    await clinic.manager.post('/plans', { patientId: anna.id, name: 'Private plan', steps });
    const [mail, ...more] = await clinic.afterDelay();
    expect(more).toEqual([]);
    expect(mail.body).toMatch(/9:00 am\nWith: Nurse Other\s+2\. .*11:00 am\nWith: Dr Example/);
    expect(JSON.stringify(mail)).not.toContain('Private');
  });

  it('is one text, which counts what it cannot list', async () => {
    const days = Array.from({ length: 60 }, (_, day) =>
      new Date(Date.UTC(2027, 2, 8 + day)).toISOString().slice(0, 10),
    );
    await bookSeries(await withTexts(), days);
    const [text, ...more] = await clinic.afterDelay();
    expect(more).toEqual([]);
    const lines = text.body.split('\n');
    expect(lines[0]).toMatch(/^Your 60 appointments are confirmed: Tia Sample, Dr Example/);
    expect([lines[1], lines[9], lines.length]).toEqual(['Mon 8 Mar, 9:00 am', 'And 52 more.', 11]);
  });

  for (const changed of [0, 2])
    it(`still tells the rest if visit ${changed + 1} changes while the text waits overnight`, async () => {
      const tia = await withTexts();
      clinic.setTime('2027-03-01T22:00');
      await bookSeries(tia);
      expect(await subjects()).toEqual([]);
      await move(changed);
      expect(await subjects()).toEqual([]);
      const texts = await clinic.sentAt('2027-03-02T08:00');
      expect(texts.map(({ body }) => body.split(':')[0]).sort()).toEqual([
        'Your 2 appointments are confirmed',
        'Your appointment has changed',
      ]);
      expect(texts.flatMap(({ body }) => body.match(/\d:00 [ap]m/g)).sort()).toEqual([
        '2:00 pm',
        '9:00 am',
        '9:00 am',
      ]);
      expect(await clinic.manager.list('/calls')).toEqual([]);
    });

  it('is one call, which loses a visit that changes again', async () => {
    await bookSeries(
      await clinic.manager.post('/patients', { name: 'Ben Sample', phone: '030 5550100' }),
    );
    const calls = async () => {
      await clinic.afterDelay();
      return (await clinic.manager.list('/calls')).map(({ kind, start, laterVisits }) =>
        [kind, ...[{ start }, ...laterVisits].map((visit) => visit.start.slice(8, 10))].join(' '),
      );
    };
    expect(await calls()).toEqual([]);
    await clinic.manager.post(`/appointments/${ids[0]}/cancel`, {
      later: true,
      cancelledBy: 'clinic',
    });
    expect(await calls()).toEqual(['cancelled 08 15 22']);
    await clinic.manager.undo();
    expect(await calls()).toEqual(['confirmed 08 15 22']);
    await move(2);
    expect(await calls()).toEqual(['confirmed 08 15', 'moved 22']);
    await clinic.manager.post(`/calls/${(await clinic.manager.list('/calls'))[0].id}`, {});
    await move(1);
    expect(await calls()).toEqual(['moved 15', 'moved 22']);
  });

  it('is retried whole, and each visit still gets its reminder', async () => {
    await bookSeries();
    await clinic.afterDelay(() => Promise.reject(new Error('The mail server is down.')));
    await clinic.manager.post('/deliveries/retry');
    expect(await subjects()).toEqual(['Your 3 appointments are confirmed: 8 Mar – 22 Mar']);
    expect((await clinic.sentAt('2027-03-14T09:00')).map(({ subject }) => subject)).toEqual([
      'A reminder of your appointment: Monday 15 March, 9:00 am',
    ]);
  });

  it('is in the patient’s language', async () => {
    await clinic.manager.must('PATCH', `/patients/${anna.id}`, { language: 'de' });
    await bookSeries();
    expect((await subjects())[0]).toMatch(/^Ihre 3 Termine sind bestätigt/);
  });
});

import { usePostOffice } from '../../testing/post-office.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Mail, as an SMTP server receives it', (clinic) => {
  const NAME = `<b>O'Neil & "Sons"</b>`;
  const office = usePostOffice();
  let doctor, patient, slots;
  const act = ({ id }, verb, body?) => doctor.post(`/appointments/${id}/${verb}`, body);
  const deliver = () => clinic.afterDelay(office.send);

  beforeEach(async () => {
    await clinic.configure({ name: 'Test Clinic', address: '1 Test Road\nExampleton' });
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient(NAME);
    slots = await clinic.fillMonday(doctor);
    await clinic.sendMail();
  });

  it('names the patient, doctor, place, time and next step in each kind, and nothing private', async () => {
    const request = async (slot) => {
      const visit = await patient.request(slot, { reason: 'Private reason' });
      await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Private note' });
      return visit;
    };
    const visit = await request(slots[0]);
    await deliver();
    await act(visit, 'confirm');
    await deliver();
    await act(visit, 'move', at('10:00', '11:00'));
    await deliver();
    await act(await request(slots[2]), 'decline');
    await deliver();
    await request(slots[3]);
    await clinic.db.deleteFrom('notices').execute();
    for (const time of ['2027-03-04T07:00', '2027-03-04T09:00', '2027-03-07T10:00']) {
      clinic.setTime(time);
      await deliver();
      await deliver();
    }
    await patient.post('/waitlist', { patientId: patient.id, from: TUESDAY, to: '2027-03-10' });
    await act(visit, 'cancel');
    await deliver();
    await clinic.manager.post('/slots', {
      resourceId: doctor.id,
      ...at('09:00', '10:00', TUESDAY),
    });
    await deliver();

    const mails = office.mails.filter(({ recipients }) => recipients[0] === patient.email);
    expect(mails.map(({ subject }) => subject)).toEqual([
      'Your request is with the doctor: Monday 8 March, 9:00 am',
      'Your appointment is confirmed: Monday 8 March, 9:00 am',
      'Your appointment has changed: Monday 8 March, 10:00 am',
      'Your request was declined: Monday 8 March, 11:00 am',
      'Your request has expired: Monday 8 March, 12:00 pm',
      'A reminder of your appointment: Monday 8 March, 10:00 am',
      'Your appointment is cancelled: Monday 8 March, 10:00 am',
      'A time has come free for you: Tuesday 9 March, 9:00 am',
    ]);
    for (const { subject, text, html, calendar = '' } of mails) {
      const facts = [
        'Dr Example',
        'Test Clinic, 1 Test Road, Exampleton',
        subject.split(': ')[1],
        '/book/link#',
      ];
      for (const fact of facts)
        expect([text, html])
          .withContext(subject)
          .toEqual([jasmine.stringContaining(fact), jasmine.stringContaining(fact)]);
      expect(text).toContain(`Patient: ${NAME}`);
      expect(html).toContain('Neil');
      expect(html).not.toContain('<b>');
      expect(text + html + calendar).not.toContain('Private');
    }
  });

  it('updates one calendar entry through moves, an undo and a cancellation', async () => {
    const visit = await patient.request(slots[0]);
    for (const step of [
      () => undefined,
      () => act(visit, 'confirm'),
      () => act(visit, 'move', at('10:00', '11:00')),
      () => act(visit, 'move', at('11:00', '12:00')),
      () => doctor.undo(),
      () => act(visit, 'cancel'),
    ]) {
      await step();
      await deliver();
    }

    const invitations = office.mails.map(({ invitation }) => ({
      ...invitation,
      ...invitation.events[0],
    }));
    expect(
      invitations.map(({ method, status, dtstart }) => `${method} ${status} ${dtstart}`),
    ).toEqual([
      'REQUEST TENTATIVE 2027-03-08T08:00:00Z',
      'REQUEST CONFIRMED 2027-03-08T08:00:00Z',
      'REQUEST CONFIRMED 2027-03-08T09:00:00Z',
      'REQUEST CONFIRMED 2027-03-08T10:00:00Z',
      'REQUEST CONFIRMED 2027-03-08T09:00:00Z',
      'CANCEL CANCELLED 2027-03-08T09:00:00Z',
    ]);
    expect(new Set(invitations.map(({ uid }) => uid))).toHaveSize(1);
    invitations.forEach((invitation, index) => {
      expect(invitation.sequence).toBeGreaterThan(invitations[index - 1]?.sequence ?? -1);
      expect(invitation.partMethod).toBe(invitation.method);
      expect(invitation.names).toEqual(jasmine.arrayContaining(['dtstamp', 'summary']));
      expect([invitation.organizer, invitation.attendee].map((who) => who.toLowerCase())).toEqual([
        'mailto:daybook@localhost',
        `mailto:${patient.email}`,
      ]);
    });
  });

  it('means the clinic’s time in an invitation, in the clinic’s format', async () => {
    await clinic.configure({ timeZone: 'Australia/Melbourne', hourCycle: 24 });
    clinic.setTime('2027-01-04T08:00');
    await clinic.book(doctor, patient, at('10:00', '10:30', '2027-01-12'));
    await deliver();
    expect(office.mails[0].subject).toContain('Tuesday 12 January, 10:00');
    expect(office.mails[0].subject).not.toContain(' am');
    expect(office.mails[0].invitation.events[0].dtstart).toBe('2027-01-11T23:00:00Z');
  });

  it('names the right person to an address that a family shares', async () => {
    const child = await patient.post('/patients', { name: 'Kim Sample' });
    await patient.request(slots[0]);
    await deliver();
    await patient.post(`/slots/${slots[1].id}/request`, { patientId: child.id });
    await deliver();
    expect(
      office.mails.map(({ recipients, text }) => `${recipients} ${/Patient: (.*)/.exec(text)[1]}`),
    ).toEqual([`${patient.email} ${NAME}`, `${patient.email} Kim Sample`]);
  });

  it('lets no line break in a name add a header or a calendar property', async () => {
    const name = 'Eve\r\nBcc: other@patient.example\nATTENDEE:mailto:other@patient.example\r"X';
    expect(await patient.outcome('POST', '/patients', { name })).toBe('422 invalid-input');
    // Should one ever get past the API, as through an import.
    await clinic.db.updateTable('patients').set({ name }).execute();
    await clinic.db.updateTable('resources').set({ name }).execute();
    await clinic.configure({ address: 'Road\rURL:https://other.example\r\nEND:VEVENT' });
    await patient.request(slots[0]);
    await deliver();

    const [{ recipients, headers, invitation }] = office.mails;
    expect(recipients).toEqual([patient.email]);
    expect(headers.map(({ key }) => key)).not.toContain('bcc');
    expect(invitation.events.map(({ names }) => names.sort().join())).toEqual([
      'attendee,dtend,dtstamp,dtstart,location,organizer,sequence,status,summary,uid',
    ]);
    expect(invitation.events[0].attendee.toLowerCase()).toBe(`mailto:${patient.email}`);
  });

  it('speaks the account’s language, or else the patient’s, or else the clinic’s', async () => {
    await clinic.configure({ language: 'es', hourCycle: 24 });
    const walkIn = await clinic.manager.post('/patients', {
      name: 'Wal Kin',
      email: 'wal@patient.example',
    });
    const subjectFor = async (who, hour) => {
      await clinic.book(doctor, who, at(`${hour}:00`, `${hour}:30`, MONDAY));
      await deliver();
      return office.mails.at(-1).subject;
    };
    expect(await subjectFor(walkIn, 10)).toBe('Su cita está confirmada: lunes, 8 de marzo, 10:00');
    await clinic.manager.must('PATCH', `/patients/${walkIn.id}`, { language: 'de' });
    expect(await subjectFor(walkIn, 11)).toBe('Ihr Termin ist bestätigt: Montag, 8. März, 11:00');
    await clinic.manager.must('PATCH', `/patients/${patient.id}`, { language: 'de' });
    await patient.must('PATCH', '/preferences', { language: 'en' });
    expect(await subjectFor(patient, 12)).toBe(
      'Your appointment is confirmed: Monday 8 March, 12:00',
    );
  });

  it('keeps the sub-path in links and feeds', async () => {
    await patient.request(slots[0]);
    clinic.context.publicUrl = new URL('http://127.0.0.1:4200/portal/');
    await deliver();
    expect(office.mails[0].text).toContain('http://127.0.0.1:4200/portal/book/link#');
    expect((await patient.post('/feed')).link).toContain('http://127.0.0.1:4200/portal/api/feeds/');
  });
});

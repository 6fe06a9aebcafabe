import { readCalendar } from '../../testing/post-office.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('The link in a message', (clinic) => {
  let doctor, patient, slots, visit, mail, link;
  const path = (verb) => `/appointments/${visit.id}/${verb}`;
  const current = () => doctor.get(`/appointments/${visit.id}`);

  beforeEach(async () => {
    await clinic.configure({ phone: '01632 960000' });
    doctor = await clinic.addDoctor();
    patient = await clinic.manager.post('/patients', {
      name: 'Ann Sample',
      email: 'ann@patient.example',
    });
    slots = await clinic.fillMonday(doctor);
    visit = await clinic.book(doctor, patient, at('10:00', '11:00'), { reason: 'Private reason' });
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Private note' });
    mail = (await clinic.afterDelay()).find(({ recipient }) => recipient === patient.email);
    link = clinic.follow(mail);
  });

  it('changes nothing when opened, shows nothing private, and is stored only as a hash', async () => {
    const before = await clinic.snapshot();
    for (const method of ['GET', 'HEAD', 'GET', 'HEAD']) {
      for (const address of ['/link', path('calendar.ics')])
        expect(await link.outcome(method, address)).toBe('200');
      for (const verb of ['cancel', 'attend'])
        expect((await link.send(method, path(verb))).status).toBe(404);
    }
    expect(await clinic.snapshot()).toEqual(before);
    expect(JSON.stringify(before)).not.toContain(/#(\S+)/.exec(mail.body)[1]);

    const { appointment } = await link.get('/link');
    expect(appointment).toEqual(
      jasmine.objectContaining({ id: visit.id, patientName: 'Ann Sample' }),
    );
    expect(JSON.stringify(appointment)).not.toContain('Private');
    expect(readCalendar(await link.get(path('calendar.ics'))).events.map(({ uid }) => uid)).toEqual(
      [readCalendar(mail.calendar).events[0].uid],
    );
  });

  it('confirms attendance, reschedules and cancels, and the trail says how', async () => {
    await link.post(path('attend'));
    expect((await current()).attending).toBeTrue();
    expect(await clinic.afterDelay()).toEqual([]);
    await link.post(path('reschedule'), { slotId: slots[4].id });
    expect(await current()).toEqual(
      jasmine.objectContaining({ start: slots[4].start, status: 'confirmed', attending: false }),
    );
    await link.post(path('cancel'));
    expect((await link.get('/link')).appointment.status).toBe('cancelled');
    expect((await doctor.list(path('audit')))[0].by).toBe('Patient (by the link in a message)');
  });

  it('opens nothing else, not even the same patient’s other appointment', async () => {
    const other = await clinic.book(doctor, patient, at('12:00', '13:00'));
    const outcomes = [
      await link.outcome('POST', `/appointments/${other.id}/cancel`),
      await link.outcome('GET', `/appointments/${other.id}/calendar.ics`),
      await link.outcome('GET', '/appointments'),
      await link.outcome('GET', `/patients/${patient.id}`),
      await link.outcome('POST', `/slots/${slots[0].id}/request`, { patientId: patient.id }),
      await link.outcome('POST', path('move'), at('20:00', '21:00')),
    ];
    expect(outcomes).toEqual([
      '404 not-found',
      '404 not-found',
      ...Array(4).fill('401 sign-in-required'),
    ]);
  });

  it('gives the phone number past the cut-off, and still takes “I am coming”', async () => {
    clinic.setTime(`${MONDAY}T09:30`);
    for (const [verb, body] of [['cancel'], ['reschedule', { slotId: slots[5].id }]] as const) {
      expect((await link.send('POST', path(verb), body)).body).toEqual(
        jasmine.objectContaining({
          code: 'past-cutoff',
          detail: jasmine.stringContaining('01632 960000'),
        }),
      );
    }
    expect((await link.post(path('attend'))).attending).toBeTrue();
  });

  it('is dead when altered, when the address is corrected, and a day after the visit', async () => {
    const altered = clinic.follow({ body: mail.body.replace('link#', 'link#x') });
    expect(await altered.outcome('GET', '/link')).toBe('422 link-expired');
    await clinic.manager.must('PATCH', `/patients/${patient.id}`, {
      email: 'right@patient.example',
    });
    expect(await link.outcome('POST', path('cancel'))).toBe('422 link-expired');
    await clinic.manager.undo();
    clinic.setTime(`${TUESDAY}T10:59`);
    expect(await link.outcome('GET', '/link')).toBe('200');
    clinic.setTime(`${TUESDAY}T11:00`);
    expect(await link.outcome('GET', '/link')).toBe('422 link-expired');
  });
});

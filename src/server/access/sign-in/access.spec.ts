import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Access', (clinic) => {
  const day = `from=${MONDAY}&to=${TUESDAY}`;
  let doctor, colleague, anna, ben, slots, visit;

  beforeEach(async () => {
    [doctor, colleague] = [await clinic.addDoctor({ name: 'Dr Own' }), await clinic.addDoctor()];
    [anna, ben] = [await clinic.addPatient('Anna Sample'), await clinic.addPatient('Ben Sample')];
    slots = await clinic.fillMonday(doctor);
    visit = await anna.request(slots[0], { reason: 'Private reason' });
  });

  it('is refused to what a route allows its other callers', async () => {
    const closure = { resourceId: null, title: 'Closed', ...at('19:00', '20:00') };
    expect(await doctor.outcome('POST', '/blocks', closure)).toBe('403 forbidden');
    expect(await ben.outcome('GET', `/appointments?patientId=${anna.id}`)).toBe('404 not-found');
    for (const person of [clinic.visitor, ben])
      expect(await person.outcome('GET', `/availability?${day}&forStaff=true`)).toBe(
        '403 forbidden',
      );
  });

  it('lets no patient confirm their own request', async () => {
    expect(await anna.outcome('POST', `/appointments/${visit.id}/confirm`)).toBe('403 forbidden');
  });

  it('shows a patient their own records alone, and never a staff note', async () => {
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Anxious' });
    expect(await ben.list('/appointments')).toEqual([]);
    expect((await ben.list('/patients?q=sample')).map((patient) => patient.id)).toEqual([ben.id]);
    const answers = [
      await anna.list('/appointments'),
      await anna.get(`/appointments/${visit.id}`),
      await anna.post(`/appointments/${visit.id}/cancel`),
    ];
    expect(JSON.stringify(answers)).not.toMatch(/Anxious|staffNote/);
  });

  it('shows a doctor a colleague’s calendar as free or busy, and no more', async () => {
    const seen = await colleague.list(`/slots?resourceId=${doctor.id}&${day}`);
    expect(seen.slice(0, 2).map((slot) => slot.status)).toEqual(['busy', 'free']);
    expect(await colleague.list(`/appointments?resourceId=${doctor.id}`)).toEqual([]);
    expect(await colleague.list(`/appointments?patientId=${anna.id}`)).toEqual([]);

    const book = (resourceId, patient) =>
      colleague.send('POST', '/appointments', {
        resourceId,
        patientId: patient.id,
        ...at('09:00', '10:00'),
      });
    expect((await book(colleague.id, anna)).body.detail).toBe(
      'Anna Sample has another appointment at that time.',
    );
    expect((await book(doctor.id, ben)).body.detail).not.toContain('Anna');
  });

  it('lets a doctor book a colleague’s free slots and undo that, but not go beyond them', async () => {
    const book = (span) =>
      colleague.outcome('POST', '/appointments', {
        resourceId: doctor.id,
        patientId: ben.id,
        ...span,
      });
    expect(await book(at('12:00', '15:00'))).toBe('403 forbidden');
    expect(await book(at('10:00', '12:00'))).toBe('201');
    await colleague.undo();
    expect((await clinic.slotsOf(doctor))[1].status).toBe('free');
  });

  it('leaves moving an appointment to another doctor to reception and managers', async () => {
    const move = { resourceId: colleague.id, ...at('10:00', '11:00') };
    expect(await doctor.outcome('POST', `/appointments/${visit.id}/move`, move)).toBe(
      '403 forbidden',
    );
    expect(await clinic.manager.outcome('POST', `/appointments/${visit.id}/move`, move)).toBe(
      '200',
    );
  });

  it('shows a visitor neither the addresses nor the shifts of doctors', async () => {
    expect(JSON.stringify(await clinic.visitor.list('/resources'))).not.toMatch(/email|shifts/);
    expect((await clinic.manager.list('/resources')).map((found) => found.email)).toContain(
      doctor.email,
    );
  });

  it('never hands an account a patient whose email merely matches', async () => {
    await clinic.manager.post('/patients', { name: 'Child Sample', email: ben.email });
    expect((await ben.list('/patients')).map((patient) => patient.name)).toEqual(['Ben Sample']);
  });

  it('takes a write by cookie only from the portal’s own origin', async () => {
    const url = `/api/appointments/${visit.id}/cancel`;
    for (const origin of [{}, { origin: 'https://elsewhere.example' }, { origin: 'null' }]) {
      const answer = await clinic.app.inject({
        method: 'POST',
        url,
        headers: { cookie: anna.cookie, ...origin },
      });
      expect([answer.statusCode, answer.json().code]).toEqual([403, 'wrong-origin']);
    }
    expect((await anna.get(`/appointments/${visit.id}`)).status).toBe('waiting');
  });

  it('to the demo is refused under another site’s name', async () => {
    const headers = { host: 'elsewhere.example' };
    expect(await clinic.visitor.outcome('GET', '/demo/mail', undefined, headers)).toBe(
      '403 forbidden',
    );
  });
});

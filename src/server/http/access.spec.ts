import { at, describeClinic, MONDAY, TUESDAY } from '../testing/test-clinic.js';

describeClinic('Access', (clinic) => {
  const day = `from=${MONDAY}&to=${TUESDAY}`;
  let doctor, colleague, anna, ben, slots, visit;

  beforeEach(async () => {
    [doctor, colleague] = [await clinic.addDoctor({ name: 'Dr Own' }), await clinic.addDoctor()];
    [anna, ben] = [await clinic.addPatient('Anna Sample'), await clinic.addPatient('Ben Sample')];
    slots = await clinic.fillMonday(doctor);
    visit = await anna.request(slots[0], { reason: 'Private reason' });
  });

  it('is refused to each role on the routes and records that are not theirs', async () => {
    const reception = await clinic.signIn('reception');
    const range = { resourceIds: [doctor.id], from: MONDAY, to: TUESDAY };
    const evening = { resourceId: doctor.id, patientId: anna.id, ...at('19:00', '20:00') };
    const entry = (await anna.get('/history')).nextUndo;
    const people = [clinic.visitor, ben, colleague, reception];
    const ALLOWED = 0;
    const table = [
      ['GET', `/slots?${day}`, undefined, [401, 403, ALLOWED, ALLOWED]],
      ['POST', '/slots', evening, [401, 403, 403, 403]],
      ['POST', '/slots/generate', range, [401, 403, 403, 403]],
      ['POST', '/slots/clear', range, [401, 403, 403, 403]],
      ['POST', `/slots/${slots[1].id}/move`, evening, [401, 403, 403, 403]],
      ['DELETE', `/slots/${slots[1].id}`, undefined, [401, 403, 403, 403]],
      [
        'POST',
        `/slots/${slots[1].id}/request`,
        { patientId: anna.id },
        [401, 404, ALLOWED, ALLOWED],
      ],
      ['POST', '/appointments', evening, [401, 403, 403, ALLOWED]],
      ['GET', `/appointments/${visit.id}`, undefined, [401, 404, 404, ALLOWED]],
      ['GET', `/appointments?patientId=${anna.id}`, undefined, [401, 404, ALLOWED, ALLOWED]],
      ['PATCH', `/appointments/${visit.id}`, { staffNote: 'x' }, [401, 403, 404, ALLOWED]],
      ['POST', `/appointments/${visit.id}/confirm`, {}, [401, 403, 404, ALLOWED]],
      ['POST', `/appointments/${visit.id}/decline`, {}, [401, 403, 404, ALLOWED]],
      ['POST', `/appointments/${visit.id}/cancel`, {}, [401, 404, 404, ALLOWED]],
      ['POST', `/appointments/${visit.id}/move`, evening, [401, 403, 404, ALLOWED]],
      ['GET', `/patients/${anna.id}`, undefined, [401, 404, ALLOWED, ALLOWED]],
      ['POST', `/history/${entry.id}/undo`, {}, [401, 404, 404, 404]],
      ['POST', `/history/${entry.id}/skip`, {}, [401, 404, 404, 404]],
      ['PATCH', '/clinic', { name: 'Mine' }, [401, 403, 403, 403]],
      ['POST', '/resources', { kind: 'facility', name: 'Lab' }, [401, 403, 403, 403]],
      ['PATCH', `/resources/${doctor.id}`, { name: 'Mine' }, [401, 403, 403, 403]],
      ['POST', `/resources/${doctor.id}/preview`, {}, [401, 403, 403, 403]],
      ['POST', `/resources/${doctor.id}/archive`, {}, [401, 403, 403, 403]],
      ['POST', '/visit-types', { name: 'Mine', minutes: 5 }, [401, 403, 403, 403]],
      ['GET', '/staff', undefined, [401, 403, 403, 403]],
      [
        'POST',
        '/staff',
        { name: 'Me', email: 'me@clinic.example', role: 'manager' },
        [401, 403, 403, 403],
      ],
      ['POST', '/staff/anyone/reset-password', {}, [401, 403, 403, 403]],
      ['POST', '/clinic/test-mail', {}, [401, 403, 403, 403]],
      ['GET', `/blocks?${day}`, undefined, [401, 403, ALLOWED, ALLOWED]],
      ['POST', '/blocks', { ...evening, title: 'Leave' }, [401, 403, 403, 403]],
      ['POST', '/blocks', { ...evening, resourceId: null, title: 'Closed' }, [401, 403, 403, 403]],
      [
        'POST',
        '/rebookings',
        { decisions: [{ appointmentId: visit.id, to: null }] },
        [401, 403, 404, ALLOWED],
      ],
      ['POST', '/appointments/confirm', { items: [{ id: visit.id }] }, [401, 403, 404, ALLOWED]],
      ['GET', `/appointments/${visit.id}/audit`, undefined, [401, 403, 404, ALLOWED]],
      ['GET', '/audit', undefined, [401, 403, 403, 403]],
      ['GET', `/reports/weeks?${day}`, undefined, [401, 403, 403, 403]],
      ['GET', `/availability?${day}&forStaff=true`, undefined, [403, 403, ALLOWED, ALLOWED]],
      ['GET', '/patients/initials', undefined, [401, 403, ALLOWED, ALLOWED]],
      ['GET', '/patients/lookalikes?name=Anna', undefined, [401, 403, ALLOWED, ALLOWED]],
      ['PATCH', `/patients/${anna.id}`, { name: 'Mine' }, [401, 403, 403, ALLOWED]],
      ['POST', `/patients/${anna.id}/link`, { email: ben.email }, [401, 403, 403, ALLOWED]],
      ['POST', `/patients/${ben.id}/merge`, { duplicateId: anna.id }, [401, 403, 403, ALLOWED]],
      ['POST', '/departments', { name: 'Mine' }, [401, 403, 403, 403]],
      ['POST', `/appointments/${visit.id}/attend`, {}, [401, 404, 404, ALLOWED]],
      [
        'POST',
        `/appointments/${visit.id}/reschedule`,
        { slotId: slots[1].id },
        [401, 404, 404, ALLOWED],
      ],
      ['GET', `/appointments/${visit.id}/calendar.ics`, undefined, [401, 404, 404, ALLOWED]],
      ['POST', `/patients/${anna.id}/sms`, { smsConsent: false }, [401, 404, 403, 403]],
      ['POST', '/waitlist', { patientId: anna.id, to: TUESDAY }, [401, 404, 403, ALLOWED]],
      ['GET', `/waitlist?patientId=${anna.id}`, undefined, [401, 404, 403, ALLOWED]],
      ['POST', '/waitlist/offers/any/release', {}, [401, 403, 404, 404]],
      ['GET', '/calls', undefined, [401, 403, 403, ALLOWED]],
      ['POST', '/calls/any', {}, [401, 403, 403, 404]],
      ['GET', '/deliveries', undefined, [401, 403, 403, 403]],
      ['POST', '/deliveries/any/retry', {}, [401, 403, 403, 403]],
      ['POST', '/feed', {}, [401, ALLOWED, ALLOWED, 403]],
      ['GET', `/appointments/${visit.id}/follow-up`, undefined, [401, 404, 404, ALLOWED]],
      [
        'POST',
        `/appointments/${visit.id}/follow-up`,
        { slotId: slots[1].id },
        [401, 404, 404, ALLOWED],
      ],
      [
        'POST',
        `/appointments/${visit.id}/tick`,
        { index: 0, done: true },
        [401, 403, 404, ALLOWED],
      ],
      ['POST', `/appointments/${visit.id}/waive`, {}, [401, 403, 404, ALLOWED]],
      ['POST', `/appointments/${visit.id}/invite`, {}, [401, 403, 404, ALLOWED]],
      ['GET', `/recalls?to=${TUESDAY}`, undefined, [401, 403, ALLOWED, ALLOWED]],
      [
        'POST',
        '/plans',
        { patientId: anna.id, name: 'Mine', steps: [{ appointmentId: visit.id }] },
        [401, 403, 404, ALLOWED],
      ],
      ['POST', '/series', { patientId: anna.id, visits: [evening] }, [401, 403, 403, ALLOWED]],
      ['POST', '/series/preview', { ...evening, every: '1w', count: 2 }, [401, 403, 403, ALLOWED]],
      ['GET', '/plan-templates', undefined, [401, 403, ALLOWED, ALLOWED]],
      ['POST', '/plan-templates', { name: 'Mine', steps: [{ minutes: 5 }] }, [401, 403, 403, 403]],
      ['DELETE', '/plan-templates/any', undefined, [401, 403, 403, 403]],
      ['GET', '/link', undefined, [401, 404, 404, 404]],
    ] as const;

    const before = await clinic.snapshot();
    for (const [method, path, body, statuses] of table) {
      for (const [index, status] of statuses.entries()) {
        if (status === ALLOWED) continue;
        const answer = await people[index].send(method, path, body);
        expect(answer.status).withContext(`${method} ${path} by person ${index}`).toBe(status);
      }
    }
    expect(await clinic.snapshot()).toEqual(before);
    expect(await reception.outcome('POST', `/appointments/${visit.id}/confirm`)).toBe('200');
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

import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Bad input', (clinic) => {
  let doctor, patient, slots, visit;

  /** Each case is a call, its outcome, and the field at fault if there is one. */
  async function expectRefusals(cases) {
    const before = await clinic.snapshot();
    for (const [call, body, outcome, field] of cases) {
      const [method, path] = call.split(' ');
      const answer = await clinic.manager.send(
        method,
        path,
        body,
        body ? { 'content-type': 'application/json' } : {},
      );
      const context = `${call} ${JSON.stringify(body)?.slice(0, 200)}`;
      expect(`${answer.status} ${answer.body.code}`).withContext(context).toBe(outcome);
      expect(answer.headers['content-type']).toContain('application/problem+json');
      if (field)
        expect(Object.keys(answer.body.errors ?? {}))
          .withContext(context)
          .toEqual([field]);
    }
    expect(await clinic.snapshot()).toEqual(before);
  }

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient();
    slots = await clinic.fillMonday(doctor);
    visit = await patient.request(slots[4]);
  });

  it('in a time is refused the same way wherever a time is taken', async () => {
    const calls = [
      'POST /slots',
      `POST /slots/${slots[0].id}/move`,
      'POST /appointments',
      `POST /appointments/${visit.id}/move`,
    ];
    const spans = [
      [at('20:00', '19:00'), '422 invalid-input', 'end'],
      [at('20:00', '20:00'), '422 invalid-input', 'end'],
      [at('20:00:00.1', '20:00:00.9'), '422 invalid-input', 'end'],
      [{ start: '2027-02-30T10:00' }, '422 invalid-input', 'start'],
      [{ start: `${MONDAY}T25:00` }, '422 invalid-input', 'start'],
      [{ start: `${MONDAY}T19:00+99:00` }, '422 invalid-input', 'start'],
      [{ start: MONDAY }, '422 invalid-input', 'start'],
      [{ start: 1e99 }, '422 invalid-input', 'start'],
      [{ end: '9999-12-31T23:59' }, '422 invalid-input', 'end'],
      [at('02:30', '04:00', '2027-03-28'), '422 invalid-input', 'start'],
      [at('01:00', '02:30', '2027-10-31'), '422 invalid-input', 'end'],
      [{ end: `${TUESDAY}T19:01` }, '422 over-limit', 'end'],
      [at('09:00', '10:00', '2027-02-26'), '409 in-the-past'],
    ];
    const good = { resourceId: doctor.id, patientId: patient.id, ...at('19:00', '20:00') };
    await expectRefusals(
      calls.flatMap((call) =>
        spans.map(([span, ...rest]) => [call, { ...good, ...span }, ...rest]),
      ),
    );
  });

  it('in a range is refused the same way wherever a range is taken', async () => {
    const ranges = [
      [{ from: TUESDAY, to: MONDAY }, '422 invalid-input', 'to'],
      [{ from: '2027-02-29', to: MONDAY }, '422 invalid-input', 'from'],
      [{ from: 'soon', to: MONDAY }, '422 invalid-input', 'from'],
      [{ from: MONDAY, to: '2028-03-09' }, '422 over-limit', 'to'],
    ];
    await expectRefusals(
      ranges.flatMap(([range, ...rest]) => [
        ...['slots', 'availability', 'availability/days', 'appointments'].map((list) => [
          `GET /${list}?${new URLSearchParams(range)}`,
          undefined,
          ...rest,
        ]),
        ...['generate', 'clear'].map((verb) => [
          `POST /slots/${verb}`,
          { resourceIds: [doctor.id], ...range },
          ...rest,
        ]),
      ]),
    );
    expect(await clinic.visitor.list(`/availability/days?from=${MONDAY}&to=2028-03-08`)).toHaveSize(
      366,
    );
  });

  it('names an id that does not exist', async () => {
    const booking = { resourceId: doctor.id, patientId: patient.id, ...at('19:00', '20:00') };
    const calls = [
      [`GET /availability?resourceId=none&from=${MONDAY}&to=${TUESDAY}`],
      [`GET /slots?resourceId=none&from=${MONDAY}&to=${TUESDAY}`],
      ['GET /appointments/none'],
      ['GET /no-such-route'],
      ['DELETE /slots/none'],
      ['POST /history/none/undo'],
      ['POST /slots/none/request', booking],
      [`POST /slots/${slots[0].id}/request`, { patientId: 'none' }],
      ['POST /appointments', { ...booking, resourceId: 'none' }],
      ['POST /appointments', { ...booking, patientId: 'none' }],
      [`POST /appointments/${visit.id}/move`, { ...booking, resourceId: 'none' }],
      [
        'POST /slots/generate',
        { resourceIds: [doctor.id, 'none'], from: TUESDAY, to: '2027-03-10' },
      ],
      ['POST /resources', { kind: 'doctor', name: 'Dr New', departmentId: 'none' }],
    ];
    await expectRefusals(calls.map(([call, body]) => [call, body, '404 not-found']));
  });

  it('asks for an illegal status, a past slot or a stale version', async () => {
    const confirmed = await doctor.post(
      `/appointments/${(await patient.request(slots[6])).id}/confirm`,
    );
    const cancelled = await patient.request(slots[5]);
    await patient.post(`/appointments/${cancelled.id}/cancel`);
    clinic.setTime(`${MONDAY}T10:00`);
    await expectRefusals([
      [`POST /appointments/${visit.id}/complete`, {}, '409 illegal-status'],
      [`POST /appointments/${confirmed.id}/no-show`, {}, '409 illegal-status'],
      [`POST /appointments/${cancelled.id}/confirm`, {}, '409 illegal-status'],
      [`POST /appointments/${cancelled.id}/cancel`, {}, '409 illegal-status'],
      [`POST /appointments/${cancelled.id}/move`, at('19:00', '20:00'), '409 illegal-status'],
      [`POST /slots/${slots[0].id}/request`, { patientId: patient.id }, '409 in-the-past'],
      [
        'POST /slots/generate',
        { resourceIds: [doctor.id], from: '2027-03-01', to: MONDAY },
        '409 in-the-past',
      ],
      [`POST /appointments/${visit.id}/confirm`, { version: 9 }, '409 stale-version'],
      [`PATCH /appointments/${visit.id}`, { staffNote: 'x', version: 9 }, '409 stale-version'],
      [
        `POST /slots/${slots[7].id}/move`,
        { ...at('19:00', '20:00'), version: 9 },
        '409 stale-version',
      ],
      [`DELETE /slots/${slots[7].id}?version=9`, undefined, '409 stale-version'],
      [`PATCH /resources/${doctor.id}`, { name: 'New', version: 9 }, '409 stale-version'],
      [`PATCH /patients/${patient.id}`, { name: 'New', version: 9 }, '409 stale-version'],
      ['PATCH /clinic', { name: 'New', version: 9 }, '409 stale-version'],
    ]);
  });

  it('is over a limit, malformed, or not text', async () => {
    const allDay = { weekdays: [1, 2, 3, 4, 5, 6, 7], start: '00:00', end: '00:00' };
    const tireless = await clinic.addDoctor({ slotMinutes: 5, shifts: [allDay] });
    const resource = (more) => ({ kind: 'doctor', name: 'Dr New', ...more });
    const invalid = '422 invalid-input';
    await expectRefusals([
      [
        'POST /slots/generate',
        { resourceIds: [tireless.id], from: MONDAY, to: '2028-03-01' },
        '422 over-limit',
      ],
      ['POST /patients', { name: 'x'.repeat(1_000_001) }, '413 too-large'],
      ['POST /patients', '{"name": ', '400 bad-request'],
      ['POST /patients', [], invalid, 'body'],
      ...['x'.repeat(201), ' ', 'a\0b', 'a\nb', '\ud800', null].map((name) => [
        'POST /patients',
        { name },
        invalid,
        'name',
      ]),
      ['POST /patients', { name: 'Pat', birthDate: '2027-03-02' }, invalid, 'birthDate'],
      ['POST /patients', { name: 'Pat', email: 'pat@' }, invalid, 'email'],
      [`PATCH /appointments/${visit.id}`, { staffNote: 'x'.repeat(2001) }, invalid, 'staffNote'],
      ['PATCH /clinic', { timeZone: 'Mars/Olympus' }, invalid, 'timeZone'],
      ['PATCH /clinic', { firstHour: 18, lastHour: 8 }, invalid, 'lastHour'],
      ['PATCH /clinic', { horizonDays: 1e21 }, invalid, 'horizonDays'],
      [`PATCH /resources/${doctor.id}`, { shifts: [allDay, allDay] }, invalid, 'shifts'],
      [`PATCH /resources/${doctor.id}`, { slotMinutes: 0 }, invalid, 'slotMinutes'],
      [`PATCH /patients/${patient.id}`, { birthDate: '2027-03-02' }, invalid, 'birthDate'],
      [`PATCH /resources/${doctor.id}`, { slotMinutes: 300 }, invalid, 'slotMinutes'],
      ['POST /patients', { name: 'Pat', birthDate: '0085-01-01' }, invalid, 'birthDate'],
      ['POST /visit-types', { name: 'Long', minutes: 60, color: 'url(x)' }, invalid, 'color'],
      ['POST /blocks', { title: 'Leave', start: TUESDAY, end: MONDAY }, invalid, 'end'],
      [
        'POST /blocks',
        { title: 'Leave', start: MONDAY, end: TUESDAY, private: true },
        invalid,
        'private',
      ],
      ['POST /resources', resource({ slotMinutes: 0 }), invalid, 'slotMinutes'],
      ['POST /resources', resource({ shifts: [allDay, allDay] }), invalid, 'shifts'],
      ['POST /resources', resource({ email: patient.email }), '409 already-exists', 'email'],
      ['GET /patients?limit=1001', undefined, invalid, 'limit'],
      ['GET /patients?cursor=nonsense', undefined, invalid, 'cursor'],
      ['GET /patients?q=%00', undefined, invalid, 'q'],
      ['GET /appointments?status=lost', undefined, invalid, 'status.0'],
      ['GET /appointments/%00', undefined, invalid, 'id'],
      ['GET /appointments/%E0%A4', undefined, '400 bad-request'],
    ]);
  });

  it('is not what a name full of punctuation is', async () => {
    for (const name of [
      `<b>O'Neil & "Sons"</b>`,
      `100%_\\!'); drop table patients; --`,
      'Zoë 王 🙂',
    ]) {
      const { id } = await clinic.manager.post('/patients', { name });
      const found = await doctor.list(`/patients?q=${encodeURIComponent(name)}`);
      expect(found).toEqual([jasmine.objectContaining({ id, name })]);
    }
    expect(await doctor.list('/patients?q=%25')).toHaveSize(1);
    expect(await doctor.list('/patients?q=ZOE')).toHaveSize(1);
  });
});

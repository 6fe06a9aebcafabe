import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Who asked for a cancellation', (clinic) => {
  const DAY = `from=${MONDAY}&to=${TUESDAY}`;
  let doctor, anna, slots, visit;
  const cancel = (body?, by = clinic.manager, { id } = visit) =>
    by.post(`/appointments/${id}/cancel`, body);
  const recorded = async ({ id } = visit) =>
    (await clinic.manager.get(`/appointments/${id}`)).cancelledBy;

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    anna = await clinic.addPatient('Anna Sample');
    await clinic.sendMail();
    slots = await clinic.fillMonday(doctor);
    visit = await clinic.book(doctor, anna, at('09:00', '10:00'));
  });

  it('is what staff say, and follows undo and redo', async () => {
    expect(await cancel({ cancelledBy: 'patient', reason: 'Away' })).toEqual(
      jasmine.objectContaining({ cancelledBy: 'patient', statusReason: 'Away' }),
    );
    await clinic.manager.undo();
    expect(await recorded()).toBeNull();
    await clinic.manager.redo();
    expect(await recorded()).toBe('patient');
  });

  it('is not recorded if staff do not say, and is never anyone else', async () => {
    const path = `/appointments/${visit.id}/cancel`;
    expect(await doctor.outcome('POST', path, { cancelledBy: 'doctor' })).toBe('422 invalid-input');
    expect((await cancel()).cancelledBy).toBeNull();
  });

  it('is the patient when they cancel, signed in or by a link', async () => {
    const [mail] = await clinic.afterDelay();
    expect((await cancel({ cancelledBy: 'clinic' }, anna)).cancelledBy).toBe('patient');
    await anna.undo();
    expect((await cancel({ cancelledBy: 'clinic' }, clinic.follow(mail))).cancelledBy).toBe(
      'patient',
    );
  });

  it('is nobody when a booking is undone', async () => {
    await clinic.manager.undo();
    expect(await recorded()).toBeNull();
    expect((await clinic.manager.list(`/reports/weeks?${DAY}`))[0].cancelled).toBe(0);
  });

  it('is the clinic for a block, a rebooking and an archived calendar', async () => {
    const decisions = [{ appointmentId: visit.id, to: null }];
    const ways: [string, object][] = [
      ['/blocks', { resourceId: doctor.id, title: 'Sick', ...at('08:00', '12:00') }],
      ['/rebookings', {}],
      [`/resources/${doctor.id}/archive`, {}],
    ];
    for (const [path, body] of ways) {
      await clinic.manager.post(path, { ...body, decisions });
      expect(await recorded())
        .withContext(path)
        .toBe('clinic');
      await clinic.manager.undo();
    }
  });

  it('is the clinic for a whole group', async () => {
    await cancel();
    await clinic.manager.post('/slots/rules', {
      resourceIds: [doctor.id],
      from: MONDAY,
      to: TUESDAY,
      places: 2,
    });
    const member = await anna.request({ id: slots[2].id });
    await clinic.manager.post(`/slots/${slots[2].id}/cancel-group`, {});
    expect(await recorded(member)).toBe('clinic');
  });

  it('goes on to the later steps of a plan', async () => {
    const next = await clinic.book(doctor, anna, at('11:00', '12:00'));
    const steps = [visit, next].map(({ id }) => ({ appointmentId: id }));
    await clinic.manager.post('/plans', { patientId: anna.id, name: 'Knee', steps });
    await cancel({ cancelledBy: 'patient', later: true });
    expect(await recorded(next)).toBe('patient');
  });

  it('is read from FHIR’s reason or its participants, and written as its reason', async () => {
    const { headers } = await clinic.withKey();
    const system = 'http://terminology.hl7.org/CodeSystem/appointment-cancellation-reason';
    const put = async (start, end, more) => {
      const { id } = await clinic.book(doctor, anna, at(start, end));
      const payload = {
        resourceType: 'Appointment',
        id,
        status: 'cancelled',
        participant: [],
        ...more,
      };
      const answer = await clinic.app.inject({
        method: 'PUT',
        url: `/fhir/Appointment/${id}`,
        headers,
        payload,
      });
      return [await recorded({ id }), answer.json().cancelationReason?.coding];
    };
    const coded = (code) => ({ cancelationReason: { coding: [{ system, code }] } });
    const participant = [{ actor: { reference: `Patient/${anna.id}` }, status: 'declined' }];
    expect(await put('10:00', '11:00', coded('pat-fb'))).toEqual([
      'patient',
      [{ system, code: 'pat' }],
    ]);
    expect(await put('10:00', '11:00', coded('prov'))).toEqual([
      'clinic',
      [{ system, code: 'prov' }],
    ]);
    expect((await put('10:00', '11:00', { participant }))[0]).toBe('patient');
    expect(await put('10:00', '11:00', {})).toEqual([null, undefined]);
  });

  it('splits the report and both exports', async () => {
    await cancel({ cancelledBy: 'clinic', reason: '=Sick' });
    for (const body of [{ cancelledBy: 'patient' }, { cancelledBy: 'patient' }, {}])
      await cancel(body, clinic.manager, await clinic.book(doctor, anna, at('10:00', '11:00')));
    expect((await clinic.manager.list(`/reports/weeks?${DAY}`))[0]).toEqual(
      jasmine.objectContaining({ cancelled: 4, cancelledByPatient: 2, cancelledByClinic: 1 }),
    );
    const linesOf = async (name) =>
      (await clinic.manager.get(`/exports/${name}.csv?${DAY}`)).trim().split('\r\n');
    expect((await linesOf('report'))[1]).toMatch(/,2,1,1$/);
    const visits = await linesOf('appointments');
    expect(visits[1]).toMatch(/,clinic,"?'=Sick/);
    expect(visits.filter((line) => line.includes(',not recorded,')).length).toBe(1);
  });

  it('shapes the message', async () => {
    const opening = async (cancelledBy) => {
      await clinic.afterDelay();
      await cancel({ cancelledBy });
      const [{ body }] = await clinic.afterDelay();
      await clinic.manager.undo();
      return body.split('\n')[0];
    };
    expect(await opening('patient')).toBe(
      'Your appointment is cancelled. This is at your request.',
    );
    expect(await opening('clinic')).toBe(
      'Your appointment is cancelled. We are sorry that we had to cancel.',
    );
    expect(await opening(undefined)).toBe('Your appointment is cancelled.');
  });

  it('asks for a call only if the patient did not ask', async () => {
    const ben = await clinic.manager.post('/patients', {
      name: 'Ben Sample',
      phone: '030 5550100',
    });
    const calls = async (cancelledBy) => {
      const booked = await clinic.book(doctor, ben, at('10:00', '11:00'));
      await clinic.afterDelay();
      await cancel({ cancelledBy }, clinic.manager, booked);
      await clinic.afterDelay();
      return (await clinic.manager.list('/calls'))
        .filter(({ patientId }) => patientId === ben.id)
        .map(({ kind }) => kind);
    };
    expect(await calls('patient')).toEqual([]);
    expect(await calls('clinic')).toEqual(['cancelled']);
  });
});

import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('Appointments', (clinic) => {
  let doctor, anna, ben, slots;
  const statuses = async () =>
    (await clinic.slotsOf(doctor)).slice(0, 4).map((slot) => slot.status);
  const book = (patient, span, resourceId = doctor.id) =>
    clinic.manager.post('/appointments', { resourceId, patientId: patient.id, ...span });

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    anna = await clinic.addPatient('Anna Sample');
    ben = await clinic.addPatient('Ben Sample');
    slots = await clinic.fillMonday(doctor);
  });

  it('take a slot from free through waiting to confirmed, and give it back', async () => {
    const { id, ...appointment } = await anna.request(slots[0], { reason: 'Cough' });
    expect(appointment).toEqual(
      jasmine.objectContaining({
        status: 'waiting',
        reason: 'Cough',
        start: `${MONDAY}T09:00:00+01:00`,
      }),
    );
    expect((await statuses())[0]).toBe('waiting');
    await doctor.post(`/appointments/${id}/confirm`);
    expect((await statuses())[0]).toBe('confirmed');
    await anna.post(`/appointments/${id}/cancel`);
    expect((await statuses())[0]).toBe('free');
  });

  it('tell the patient why a request was declined', async () => {
    const { id } = await anna.request(slots[0]);
    await doctor.post(`/appointments/${id}/decline`, { reason: 'Please see the nurse first.' });
    expect((await anna.get(`/appointments/${id}`)).statusReason).toBe(
      'Please see the nurse first.',
    );
  });

  it('take the free slots that they are moved onto, and free the ones that they leave', async () => {
    const { id } = await book(anna, at('09:00', '10:00'));
    const moved = await doctor.post(`/appointments/${id}/move`, at('10:30', '11:30'));
    expect(moved.id).toBe(id);
    expect(await statuses()).toEqual(['free', 'confirmed', 'confirmed', 'free']);
    expect(await ben.outcome('POST', `/slots/${slots[2].id}/request`, { patientId: ben.id })).toBe(
      '409 slot-taken',
    );
  });

  it('may touch but not overlap', async () => {
    await book(anna, at('10:00', '10:30'));
    const { id } = await book(ben, at('12:00', '12:30'));
    const before = await clinic.snapshot();

    const refusal = await doctor.send('POST', `/appointments/${id}/move`, at('10:15', '10:45'));
    expect(outcomeOf(refusal)).toBe('409 overlap');
    expect(refusal.body.detail).toBe(
      'That time is taken: Anna Sample is booked on Mon 8 Mar, 10:00 am.',
    );
    expect(await clinic.snapshot()).toEqual(before);
    expect(await doctor.outcome('POST', `/appointments/${id}/move`, at('10:30', '11:00'))).toBe(
      '200',
    );
  });

  it('give one slot to one of fifty patients who ask at once', async () => {
    const patients = [];
    for (let count = 0; count < 50; count++) patients.push(await clinic.addPatient());
    const outcomes = await Promise.all(
      patients.map((patient) =>
        patient.outcome('POST', `/slots/${slots[0].id}/request`, { patientId: patient.id }),
      ),
    );
    expect(outcomes.sort()).toEqual(['201', ...Array(49).fill('409 slot-taken')]);
    expect(await doctor.list('/appointments')).toHaveSize(1);
  });

  it('never put one patient in two places, even when they ask at once', async () => {
    const nineOClock = [slots[0]];
    for (let count = 0; count < 7; count++)
      nineOClock.push((await clinic.fillMonday(await clinic.addDoctor()))[0]);
    const outcomes = await Promise.all(
      nineOClock.map((slot) =>
        anna.outcome('POST', `/slots/${slot.id}/request`, { patientId: anna.id }),
      ),
    );
    expect(outcomes.sort()).toEqual(['201', ...Array(7).fill('409 patient-busy')]);
  });

  it('never lose their slot to a deletion that races the request', async () => {
    await clinic.configure({ maxOpenRequests: slots.length });
    for (const slot of slots) {
      const outcomes = await Promise.all([
        anna.outcome('POST', `/slots/${slot.id}/request`, { patientId: anna.id }),
        doctor.outcome('DELETE', `/slots/${slot.id}`),
      ]);
      expect(['201, 409 slot-booked', '404 not-found, 204']).toContain(outcomes.join(', '));
    }
  });

  it('take only one of two edits made from the same version', async () => {
    const { id, version } = await book(anna, at('09:00', '10:00'));
    const outcomes = await Promise.all([
      doctor.outcome('POST', `/appointments/${id}/move`, { ...at('10:00', '11:00'), version }),
      clinic.manager.outcome('POST', `/appointments/${id}/move`, {
        ...at('11:00', '12:00'),
        version,
      }),
    ]);
    expect(outcomes.sort()).toEqual(['200', '409 stale-version']);
  });

  it('are not made on a slot that was moved after the patient chose it', async () => {
    await doctor.post(`/slots/${slots[0].id}/move`, at('07:00', '08:00'));
    const request = { patientId: anna.id, version: slots[0].version };
    expect(await anna.outcome('POST', `/slots/${slots[0].id}/request`, request)).toBe(
      '409 stale-version',
    );
  });

  it('are made once, however often the same Idempotency-Key is sent', async () => {
    const send = (slot, patient = anna) =>
      patient.send(
        'POST',
        `/slots/${slot.id}/request`,
        { patientId: patient.id },
        { 'idempotency-key': 'one' },
      );
    const answers = await Promise.all([send(slots[0]), send(slots[0]), send(slots[0])]);
    await clinic.restart();
    answers.push(await send(slots[0]));

    for (const { status, body } of answers) expect([status, body]).toEqual([201, answers[0].body]);
    expect(await anna.list('/history')).toHaveSize(1);
    expect(outcomeOf(await send(slots[1]))).toBe('422 key-reused');
    expect((await send(slots[1], ben)).body.patientId).toBe(ben.id);
  });

  it('cannot be cancelled by the patient once they have begun', async () => {
    const { id } = await book(anna, at('09:00', '10:00'));
    clinic.setTime(`${MONDAY}T09:00`);
    expect(await anna.outcome('POST', `/appointments/${id}/cancel`)).toBe('409 in-the-past');
    expect(await doctor.outcome('POST', `/appointments/${id}/arrive`)).toBe('200');
    expect(await doctor.outcome('POST', `/appointments/${id}/complete`)).toBe('200');
  });

  it('are listed for a range that they run into from the night before', async () => {
    const { id } = await book(anna, { start: '2027-03-07T23:00', end: `${MONDAY}T01:00` });
    await book(ben, { start: '2027-03-07T22:00', end: '2027-03-07T23:00' });
    expect((await doctor.list(`/appointments?from=${MONDAY}`)).map((found) => found.id)).toEqual([
      id,
    ]);
  });
});

import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('The clinic’s settings', (clinic) => {
  let doctor, patient, slots;
  const request = (slot, more = {}) =>
    patient.outcome('POST', `/slots/${slot.id}/request`, { patientId: patient.id, ...more });
  const offered = async (caller, more = '') =>
    (await caller.list(`/availability?from=${MONDAY}&to=${TUESDAY}${more}`)).length;

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient();
    slots = await clinic.fillMonday(doctor);
  });

  it('keep the next hour from patients, and not from staff', async () => {
    clinic.setTime(`${MONDAY}T08:01`);
    expect([await offered(clinic.visitor), await offered(doctor, '&forStaff=true')]).toEqual([
      7, 8,
    ]);
    expect(await request(slots[0])).toBe('409 too-soon');
    expect(
      await doctor.outcome('POST', `/slots/${slots[0].id}/request`, { patientId: patient.id }),
    ).toBe('201');
  });

  it('open the whole last day of the horizon, and no more', async () => {
    await clinic.configure({ horizonDays: 6 });
    expect([await offered(clinic.visitor), await request(slots[7])]).toEqual([
      0,
      '409 too-far-ahead',
    ]);
    await clinic.configure({ horizonDays: 7 });
    expect([await offered(clinic.visitor), await request(slots[7])]).toEqual([8, '201']);
  });

  it('stop a late cancellation with the phone number, but let a request be withdrawn', async () => {
    await clinic.configure({ phone: '01632 960000' });
    const [waiting, confirmed] = [await patient.request(slots[0]), await patient.request(slots[1])];
    await doctor.post(`/appointments/${confirmed.id}/confirm`);
    clinic.setTime(`${MONDAY}T08:01`);
    const refusal = await patient.send('POST', `/appointments/${confirmed.id}/cancel`);
    expect([outcomeOf(refusal), refusal.body.detail]).toEqual([
      '409 past-cutoff',
      jasmine.stringContaining('01632 960000'),
    ]);
    expect(await patient.outcome('POST', `/appointments/${waiting.id}/cancel`)).toBe('200');
    expect(await doctor.outcome('POST', `/appointments/${confirmed.id}/cancel`)).toBe('200');
  });

  it('limit an account’s open requests, over all its patients and under a race', async () => {
    const child = await patient.post('/patients', { name: 'Child Sample' });
    const outcomes = await Promise.all(
      slots.map((slot, index) => request(slot, index % 2 ? { patientId: child.id } : {})),
    );
    expect(outcomes.sort()).toEqual([
      ...Array(5).fill('201'),
      ...Array(3).fill('409 too-many-open'),
    ]);
  });

  it('can ask for a reason, and confirm by themselves', async () => {
    await clinic.configure({ reasonRequired: true, autoConfirm: true });
    expect(await request(slots[0], { reason: ' ' })).toBe('422 invalid-input');
    expect((await patient.request(slots[0], { reason: 'Cough' })).status).toBe('confirmed');
  });

  it('word mail and history alike, at once, and go back with an undo', async () => {
    await clinic.configure({
      hourCycle: 24,
      dateOrder: 'mdy',
      doctorWord: 'vet',
      noticeDelaySeconds: 0,
    });
    await patient.request(slots[4]);
    const label = async () => (await patient.list('/history'))[0].label;
    expect((await clinic.sendMail()).map(({ subject }) => subject)).toContain(
      'Your request is with the vet: Monday March 8, 14:00',
    );
    expect(await label()).toContain('Mon Mar 8, 14:00');
    await clinic.manager.undo();
    expect(await label()).toContain('Mon 8 Mar, 2:00 pm');
  });

  it('send a test message, and say how it went', async () => {
    const { id } = await clinic.manager.post('/clinic/test-mail');
    await clinic.sendMail(() => Promise.reject(new Error('Login refused')));
    expect((await clinic.manager.get(`/clinic/test-mail/${id}`)).lastError).toBe('Login refused');
  });

  it('do not stop the desk from confirming in bulk, as one action or not at all', async () => {
    const items = [await patient.request(slots[0]), await patient.request(slots[1])];
    const stale = [items[0], { ...items[1], version: 9 }];
    expect(await clinic.manager.outcome('POST', '/appointments/confirm', { items: stale })).toBe(
      '409 stale-version',
    );
    await clinic.manager.post('/appointments/confirm', { items });
    expect((await clinic.manager.undo()).label).toBe('Confirm 2 appointments, 8 Mar');
    expect(await doctor.list('/appointments?status=waiting')).toHaveSize(2);
  });

  it('record when a patient arrived, until that is undone', async () => {
    const { id } = await doctor.post('/appointments', {
      resourceId: doctor.id,
      patientId: patient.id,
      ...at('09:00', '10:00'),
    });
    clinic.setTime(`${MONDAY}T08:52`);
    expect((await doctor.post(`/appointments/${id}/arrive`)).arrivedAt).toBe(
      `${MONDAY}T08:52:00+01:00`,
    );
    await doctor.undo();
    expect((await doctor.get(`/appointments/${id}`)).arrivedAt).toBeNull();
  });
});

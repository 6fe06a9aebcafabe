import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];

describeClinic('Generating slots', (clinic) => {
  const generate = (doctor, from, to, more = {}) =>
    clinic.manager.post('/slots/generate', { resourceIds: [doctor.id], from, to, ...more });
  const withShift = (start, end, slotMinutes = 60) =>
    clinic.addDoctor({ slotMinutes, shifts: [{ weekdays: EVERY_DAY, start, end }] });
  const startsOf = async (doctor, from?, to?) =>
    (await clinic.slotsOf(doctor, from, to)).map((slot) => slot.start.slice(11, 16));

  it('fills the default shifts, and adds nothing the second time', async () => {
    const doctor = await clinic.addDoctor();
    expect(await generate(doctor, MONDAY, '2027-03-15')).toEqual({ created: 40, skipped: 0 });
    expect(await generate(doctor, MONDAY, '2027-03-15')).toEqual({ created: 0, skipped: 40 });
    expect((await startsOf(doctor)).join(' ')).toBe(
      '09:00 10:00 11:00 12:00 14:00 15:00 16:00 17:00',
    );
    expect((await clinic.manager.list('/history')).map(({ label }) => label)).toEqual([
      'Generate 40 slots for Dr Example, 8 Mar – 12 Mar',
      'Add Dr Example',
    ]);
  });

  it('counts in a dry run without changing anything', async () => {
    const doctor = await clinic.addDoctor();
    const before = await clinic.snapshot();
    expect(await generate(doctor, MONDAY, TUESDAY, { dryRun: true })).toEqual({
      created: 8,
      skipped: 0,
    });
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('skips what would overlap a slot or an appointment', async () => {
    const doctor = await clinic.addDoctor();
    const patient = await clinic.addPatient();
    await doctor.post('/slots', { resourceId: doctor.id, ...at('09:30', '10:30') });
    await doctor.post('/appointments', {
      resourceId: doctor.id,
      patientId: patient.id,
      ...at('14:15', '14:45'),
    });
    expect(await generate(doctor, MONDAY, TUESDAY)).toEqual({ created: 5, skipped: 3 });
  });

  it('makes only the slots that fit between two times, on the grid of the shift', async () => {
    const doctor = await clinic.addDoctor();
    await generate(doctor, `${MONDAY}T09:30`, `${MONDAY}T15:30`);
    expect(await startsOf(doctor)).toEqual(['10:00', '11:00', '12:00', '14:00']);
  });

  it('reaches the night shift of the day before from a range of times', async () => {
    const doctor = await withShift('22:00', '06:00');
    await generate(doctor, `${MONDAY}T00:00`, `${MONDAY}T02:00`);
    expect(await startsOf(doctor)).toEqual(['00:00', '01:00']);
  });

  it('drops a remainder that is too short for a slot', async () => {
    const doctor = await withShift('15:00', '17:00', 45);
    await generate(doctor, MONDAY, TUESDAY);
    expect(await startsOf(doctor)).toEqual(['15:00', '15:45']);
  });

  it('lends Friday’s shifts to an empty weekend day, or leaves weekends out', async () => {
    const doctor = await clinic.addDoctor({
      shifts: [
        { weekdays: [5], start: '09:00', end: '12:00' },
        { weekdays: [6], start: '09:00', end: '10:00' },
      ],
    });
    const count = async (weekends) =>
      (await generate(doctor, '2027-03-12', '2027-03-15', { weekends, dryRun: true })).created;
    expect([await count(false), await count(undefined), await count(true)]).toEqual([3, 4, 7]);
  });

  it('steps through a Berlin night shift in elapsed time over both clock changes', async () => {
    const doctor = await withShift('22:00', '06:00');
    expect((await generate(doctor, '2027-03-20', '2027-03-21')).created).toBe(8);
    expect((await generate(doctor, '2027-03-27', '2027-03-28')).created).toBe(7);
    expect((await generate(doctor, '2027-10-30', '2027-10-31')).created).toBe(9);
    const autumn = await clinic.slotsOf(doctor, '2027-10-31', '2027-11-01');
    expect(autumn.slice(2, 4).map((slot) => slot.start)).toEqual([
      '2027-10-31T02:00:00+02:00',
      '2027-10-31T02:00:00+01:00',
    ]);
  });

  it('moves the start of a shift forward when the clocks skip it', async () => {
    const doctor = await withShift('02:30', '05:30');
    await generate(doctor, '2027-03-28', '2027-03-29');
    expect(await startsOf(doctor, '2027-03-28', '2027-03-29')).toEqual(['03:30', '04:30']);
  });

  it('keeps a New York shift at 13:00 on both sides of a clock change', async () => {
    await clinic.manager.must('PATCH', '/clinic', { timeZone: 'America/New_York' });
    const doctor = await withShift('13:00', '18:00');
    await generate(doctor, '2027-03-13', '2027-03-15');
    const slots = await clinic.slotsOf(doctor, '2027-03-13', '2027-03-15');
    expect([slots[0], slots[5]].map((slot) => new Date(slot.start).toISOString())).toEqual([
      '2027-03-13T18:00:00.000Z',
      '2027-03-14T17:00:00.000Z',
    ]);
  });

  it('skips the slots that have already started', async () => {
    const doctor = await clinic.addDoctor();
    clinic.setTime(`${MONDAY}T10:00`);
    expect(await generate(doctor, MONDAY, TUESDAY)).toEqual({ created: 6, skipped: 2 });
  });

  it('keeps every instant when the clinic changes its zone', async () => {
    const doctor = await clinic.addDoctor();
    await clinic.fillMonday(doctor);
    await clinic.manager.must('PATCH', '/clinic', { timeZone: 'Asia/Kolkata' });
    expect((await clinic.slotsOf(doctor))[0].start).toBe(`${MONDAY}T13:30:00+05:30`);
  });
});

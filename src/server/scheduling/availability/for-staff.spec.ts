import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Finding a time for a caller', (clinic) => {
  const day = `/availability?forStaff=true&from=${MONDAY}&to=${TUESDAY}`;
  const morning = { slotMinutes: 30, shifts: [{ weekdays: [1], start: '09:00', end: '10:30' }] };
  const clocks = (slots) => slots.map(({ start }) => start.slice(11, 16));
  const clocksOf = (doctor, slots) =>
    clocks(slots.filter(({ resourceId }) => resourceId === doctor.id));
  const statusOf = async (caller, path) => (await caller.send('GET', path)).status;

  async function addWorkingDoctor() {
    const doctor = await clinic.addDoctor(morning);
    await clinic.fillMonday(doctor);
    return doctor;
  }

  it('keeps to a weekday and to hours by the clinic’s clock, across a clock change and pages', async () => {
    const doctor = await clinic.addDoctor({
      slotMinutes: 60,
      shifts: [{ weekdays: [1, 2], start: '11:00', end: '15:00' }],
    });
    const range = { from: '2027-03-22', to: '2027-04-05' };
    await doctor.post('/slots/generate', { resourceIds: [doctor.id], ...range });
    const query = `${new URLSearchParams(range)}&weekday=2&timeFrom=12:00&timeTo=14:00`;

    const first = await clinic.manager.get(`/availability?${query}&limit=3`);
    const rest = await clinic.manager.list(`/availability?${query}&cursor=${first.next}`);
    expect([...first.items, ...rest].map(({ start }) => start)).toEqual([
      '2027-03-23T12:00:00+01:00',
      '2027-03-23T13:00:00+01:00',
      '2027-03-30T12:00:00+02:00',
      '2027-03-30T13:00:00+02:00',
    ]);
    const days = await clinic.manager.list(`/availability/days?${query}`);
    expect(days.slice(0, 2).map(({ free }) => free)).toEqual([0, 2]);
  });

  it('refuses hours that end before they start, and a weekday that does not exist', async () => {
    for (const query of ['timeFrom=14:00&timeTo=12:00', 'timeFrom=noon', 'weekday=8'])
      expect(await statusOf(clinic.manager, `${day}&${query}`)).toBe(422);
  });

  it('narrows to several calendars', async () => {
    const doctors = [await addWorkingDoctor(), await addWorkingDoctor(), await addWorkingDoctor()];
    const slots = await clinic.manager.list(`${day}&resourceIds=${doctors[0].id},${doctors[2].id}`);
    expect(doctors.map((doctor) => clocksOf(doctor, slots).length)).toEqual([3, 0, 3]);
  });

  it('offers a move to whoever has the type, at its length and clear of the patient’s other visits', async () => {
    const [own, colleague, other] = [
      await addWorkingDoctor(),
      await addWorkingDoctor(),
      await addWorkingDoctor(),
    ];
    const { id: visitTypeId } = await clinic.manager.post('/visit-types', {
      name: 'Review',
      minutes: 30,
      resourceIds: [own.id, colleague.id],
    });
    const patient = await clinic.addPatient();
    const visit = await clinic.book(own, patient, at('09:00', '09:20'), { visitTypeId });
    await clinic.book(other, patient, at('10:00', '10:30'));
    const path = `${day}&movingId=${visit.id}`;

    const slots = await clinic.manager.list(path);
    expect([own, colleague, other].map((doctor) => clocksOf(doctor, slots))).toEqual([
      ['09:30'],
      ['09:00', '09:30'],
      [],
    ]);
    const [{ resourceId, start, visitEnd: end }] = slots;
    expect(end).toContain('T09:20');

    // A doctor moves it only on their own calendar, and does not learn of the colleague's visit.
    expect(clocks(await own.list(path))).toEqual(['09:30', '10:00']);
    expect(await statusOf(colleague, path)).toBe(404);
    expect(await statusOf(patient, path.replace('forStaff=true&', ''))).toBe(403);
    await clinic.manager.post(`/appointments/${visit.id}/move`, { resourceId, start, end });
  });

  it('finds another time for a patient who is late, and none for a visit that is over', async () => {
    const doctor = await addWorkingDoctor();
    const visit = await clinic.book(doctor, await clinic.addPatient(), at('09:00', '09:30'));
    clinic.setTime(`${MONDAY}T09:10`);
    const path = `${day}&movingId=${visit.id}`;
    expect(clocks(await clinic.manager.list(path))).toEqual(['09:30', '10:00']);
    await clinic.manager.post(`/appointments/${visit.id}/no-show`);
    expect(await statusOf(clinic.manager, path)).toBe(409);
  });
});

import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Availability', (clinic) => {
  const day = `from=${MONDAY}&to=${TUESDAY}`;

  const offered = (slots) => slots.map((slot) => ({ ...slot, visitEnd: slot.end }));

  it('shows a visitor only the slots that are free and still ahead', async () => {
    const slots = await clinic.fillMonday(await clinic.addDoctor());
    await (await clinic.addPatient()).request(slots[3]);
    clinic.setTime(`${MONDAY}T10:00`);
    expect(await clinic.visitor.list(`/availability?${day}`)).toEqual(
      offered([slots[2], ...slots.slice(4)]),
    );
  });

  it('narrows to a department or a doctor', async () => {
    const department = await clinic.manager.post('/departments', { name: 'Dermatology' });
    const inside = await clinic.fillMonday(await clinic.addDoctor({ departmentId: department.id }));
    const outside = await clinic.fillMonday(await clinic.addDoctor());
    const list = (filter) => clinic.visitor.list(`/availability?${day}&${filter}`);
    expect(await list(`departmentId=${department.id}`)).toEqual(offered(inside));
    expect(await list(`resourceId=${outside[0].resourceId}`)).toEqual(offered(outside));
  });

  it('leaves out blocks, closures, travel and holds, whether one calendar is asked or all', async () => {
    const doctor = await clinic.addDoctor();
    const slots = await clinic.fillMonday(doctor);
    const [anna, ben] = [
      await clinic.addPatient('Anna Sample'),
      await clinic.addPatient('Ben Sample'),
    ];
    await clinic.manager.post('/blocks', {
      resourceId: doctor.id,
      title: 'Meeting',
      ...at('09:15', '09:30'),
    });
    await clinic.manager.post('/blocks', { title: 'Drill', ...at('17:45', '18:30') });
    await clinic.book(doctor, anna, at('11:00', '12:00'), { address: '2 Example Lane' });
    const { id } = await anna.request(slots[4]);
    await ben.post('/waitlist', {
      patientId: ben.id,
      resourceId: doctor.id,
      from: MONDAY,
      to: TUESDAY,
    });
    await doctor.post(`/appointments/${id}/decline`);

    for (const filter of ['', `&resourceId=${doctor.id}`]) {
      expect(await clinic.visitor.list(`/availability?${day}${filter}`)).toEqual(
        offered(slots.slice(5, 7)),
      );
      expect((await clinic.visitor.list(`/availability/days?${day}${filter}`))[0].free).toBe(2);
    }
  });

  it('gives each time once if asked, also across pages', async () => {
    const slots = await clinic.fillMonday(await clinic.addDoctor());
    await clinic.fillMonday(await clinic.addDoctor());
    await (await clinic.addPatient()).request(slots[0]);
    const path = `/availability?${day}&onePerTime=true`;
    const first = await clinic.visitor.get(`${path}&limit=3`);
    const second = await clinic.visitor.get(`${path}&cursor=${first.next}`);
    expect([...first.items, ...second.items].map(({ start }) => start)).toEqual(
      slots.map(({ start }) => start),
    );
  });

  it('says of each clinic day whether it is free, partly booked, full or closed', async () => {
    // These slots fall on the day before in UTC.
    const doctor = await clinic.addDoctor({
      slotMinutes: 30,
      shifts: [{ weekdays: [1, 2, 3], start: '00:00', end: '01:00' }],
    });
    const range = { from: MONDAY, to: '2027-03-12' };
    await doctor.post('/slots/generate', { resourceIds: [doctor.id], ...range });
    const patient = await clinic.addPatient();
    for (const slot of (await clinic.slotsOf(doctor, range.from, range.to)).slice(3))
      await patient.request(slot);

    const path = `/availability/days?${new URLSearchParams(range)}`;
    const first = await clinic.visitor.get(`${path}&limit=3`);
    const second = await clinic.visitor.get(`${path}&cursor=${first.next}`);
    expect([...first.items, ...second.items]).toEqual([
      { date: '2027-03-08', free: 2, state: 'free' },
      { date: '2027-03-09', free: 1, state: 'partly' },
      { date: '2027-03-10', free: 0, state: 'full' },
      { date: '2027-03-11', free: 0, state: 'closed' },
    ]);
    expect(second.next).toBeNull();
  });

  it('takes blocked time for neither free nor booked', async () => {
    const doctor = await clinic.addDoctor({
      shifts: [{ weekdays: [1, 2, 3, 4], start: '09:00', end: '11:00' }],
      slotMinutes: 60,
    });
    const range = { from: MONDAY, to: '2027-03-12' };
    await doctor.post('/slots/generate', { resourceIds: [doctor.id], ...range });
    const slots = await clinic.slotsOf(doctor, range.from, range.to);
    await (await clinic.addPatient()).request(slots[5]);
    for (const [resourceId, start, end] of [
      [doctor.id, '08T09:00', '08T10:00'],
      [undefined, '09T09:00', '09T10:00'],
      [doctor.id, '10T09:00', '10T10:00'],
      [doctor.id, '11T09:00', '11T11:00'],
    ]) {
      const span = { start: `2027-03-${start}`, end: `2027-03-${end}` };
      await clinic.manager.post('/blocks', { resourceId, title: 'Meeting', ...span });
    }

    for (const whose of [{}, { resourceId: doctor.id }]) {
      const query = new URLSearchParams({ ...range, ...whose });
      const days = await clinic.visitor.list(`/availability/days?${query}`);
      expect(days.map(({ state }) => state)).toEqual(['free', 'free', 'full', 'closed']);
    }
  });
});

import { describeClinic, MONDAY, TUESDAY } from '../testing/test-clinic.js';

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
});

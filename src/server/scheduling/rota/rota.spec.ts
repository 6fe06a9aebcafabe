import { DAY } from '../../../contract/wall-clock.js';
import { outcomeOf } from '../../testing/caller.js';
import { describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';
import { keepSlotsGenerated } from '../slots/keep-generated.js';

describeClinic('The rota', (clinic) => {
  const MONDAYS = [{ weekdays: [1], start: '09:00', end: '11:00' }];
  const everySlot = (doctor) => clinic.slotsOf(doctor, '2027-03-01', '2027-06-01');
  const startsOf = async (doctor) =>
    (await everySlot(doctor)).map(({ start }) => start.slice(5, 16).replace('T', ' '));

  it('keeps weeks generated as the days pass, and brings back nothing that was deleted', async () => {
    const doctor = await clinic.addDoctor({ shifts: MONDAYS, keepWeeks: 2 });
    await keepSlotsGenerated(clinic.context);
    await doctor.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: '2027-03-15',
      to: '2027-03-16',
    });
    const slots = await everySlot(doctor);
    // One that the server made, and one from beyond its weeks.
    for (const { id } of [slots[2], slots[4]]) await doctor.must('DELETE', `/slots/${id}`);

    clinic.now += 8 * DAY;
    await keepSlotsGenerated(clinic.context);
    await keepSlotsGenerated(clinic.context);
    expect(await startsOf(doctor)).toEqual([
      '03-01 09:00',
      '03-01 10:00',
      '03-08 10:00',
      '03-15 10:00',
      '03-22 09:00',
      '03-22 10:00',
    ]);
  });

  it('redoes the free slots for new shifts, leaves booked ones, and undoes as one', async () => {
    const doctor = await clinic.addDoctor({ shifts: MONDAYS });
    const [nine] = await clinic.fillMonday(doctor);
    const visit = await (await clinic.addPatient()).request(nine);
    const before = await everySlot(doctor);
    const hours = { slotMinutes: 30, shifts: [{ weekdays: [1, 2], start: '09:30', end: '11:00' }] };

    const preview = await clinic.manager.post(`/resources/${doctor.id}/preview`, hours);
    expect(preview).toEqual({
      deleted: 1,
      created: 5,
      changed: 0,
      outside: [jasmine.objectContaining({ id: visit.id })],
    });
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { ...hours, redoSlots: true });
    expect(await startsOf(doctor)).toEqual([
      '03-08 09:00',
      '03-08 10:00',
      '03-08 10:30',
      '03-09 09:30',
      '03-09 10:00',
      '03-09 10:30',
    ]);

    await clinic.manager.undo();
    expect((await everySlot(doctor)).map(({ id }) => id)).toEqual(before.map(({ id }) => id));
    expect((await clinic.manager.list('/resources'))[0].shifts).toEqual(MONDAYS);
  });

  it('takes back what the server generated when the hours are undone or redone', async () => {
    const doctor = await clinic.addDoctor({ shifts: MONDAYS, slotMinutes: 120, keepWeeks: 1 });
    const after = async (action) => {
      await action();
      await keepSlotsGenerated(clinic.context);
      return startsOf(doctor);
    };
    const edit = {
      shifts: [{ weekdays: [1], start: '14:00', end: '16:00' }],
      keepWeeks: 2,
      redoSlots: true,
    };
    const [morning, afternoons] = [['03-01 09:00'], ['03-01 14:00', '03-08 14:00']];
    expect(await after(() => undefined)).toEqual(morning);
    expect(
      await after(() => clinic.manager.must('PATCH', `/resources/${doctor.id}`, edit)),
    ).toEqual(afternoons);
    for (let round = 0; round < 2; round++) {
      expect(await after(() => clinic.manager.undo())).toEqual(morning);
      expect(await after(() => clinic.manager.redo())).toEqual(afternoons);
    }

    expect(await after(() => clinic.manager.post(`/resources/${doctor.id}/archive`))).toEqual([]);
    expect(await after(() => clinic.manager.post(`/resources/${doctor.id}/restore`))).toEqual(
      afternoons,
    );
    for (const expected of [[], afternoons, morning, []])
      expect(await after(() => clinic.manager.undo())).toEqual(expected);
  });

  it('redoes around what people did by hand, unless they generated over it again', async () => {
    const doctor = await clinic.addDoctor({ shifts: MONDAYS });
    const range = (from, to) => ({ resourceIds: [doctor.id], from, to });
    await doctor.post('/slots/generate', range(MONDAY, '2027-03-20'));
    await doctor.post('/slots/clear', range(MONDAY, '2027-03-20'));
    await doctor.post('/slots/generate', range('2027-03-15', '2027-03-16'));
    await doctor.post('/slots', {
      resourceId: doctor.id,
      start: '2027-04-10T10:00',
      end: '2027-04-10T11:00',
    });
    for (const [start, end] of [
      ['14:00', '15:00'],
      ['10:00', '12:00'],
    ]) {
      await clinic.manager.must('PATCH', `/resources/${doctor.id}`, {
        shifts: [{ weekdays: [1], start, end }],
        redoSlots: true,
      });
    }
    expect(await startsOf(doctor)).toEqual(['03-15 10:00', '03-15 11:00', '04-10 10:00']);
  });

  it('does not reopen a day that was emptied when a shift grows', async () => {
    const doctor = await clinic.addDoctor({ shifts: MONDAYS, keepWeeks: 2 });
    await keepSlotsGenerated(clinic.context);
    await doctor.post('/slots/clear', { resourceIds: [doctor.id], from: MONDAY, to: TUESDAY });
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, {
      shifts: [{ ...MONDAYS[0], end: '12:00' }],
      redoSlots: true,
    });
    expect(await startsOf(doctor)).toEqual(['03-01 09:00', '03-01 10:00', '03-01 11:00']);
  });

  it('leaves the slots alone unless asked', async () => {
    const doctor = await clinic.addDoctor();
    const slots = await clinic.fillMonday(doctor);
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { shifts: MONDAYS });
    expect(await everySlot(doctor)).toEqual(slots);
  });

  it('archives a doctor only with a decision for each future visit, and keeps their history', async () => {
    const [doctor, colleague] = [
      await clinic.addDoctor({ name: 'Dr Leaving' }),
      await clinic.addDoctor(),
    ];
    const patient = await clinic.addPatient();
    const slots = await clinic.fillMonday(doctor);
    await clinic.fillMonday(colleague);
    const [past, moved, cancelled] = [
      await patient.request(slots[0]),
      await patient.request(slots[4]),
      await patient.request(slots[5]),
    ];
    clinic.setTime(`${MONDAY}T11:30`);

    const { items } = await clinic.manager.post('/rebookings/preview', { resourceId: doctor.id });
    const decisions = [
      { appointmentId: moved.id, to: items[0].proposal },
      { appointmentId: cancelled.id, to: null },
    ];
    const archive = (chosen) =>
      clinic.manager.outcome('POST', `/resources/${doctor.id}/archive`, { decisions: chosen });
    const before = await clinic.snapshot();
    expect(await archive(decisions.slice(0, 1))).toBe('409 in-use');
    expect(await clinic.snapshot()).toEqual(before);

    expect(await archive(decisions)).toBe('200');
    const visits = async () =>
      (await patient.list('/appointments')).map(
        ({ resourceName, status }) => `${resourceName} ${status}`,
      );
    expect(await visits()).toEqual([
      'Dr Leaving waiting',
      'Dr Example waiting',
      'Dr Leaving cancelled',
    ]);
    expect((await clinic.visitor.list('/resources')).map(({ id }) => id)).toEqual([colleague.id]);
    expect(await doctor.outcome('GET', `/appointments/${past.id}`)).toBe('401 sign-in-required');

    await clinic.manager.undo();
    expect(await visits()).toEqual(Array(3).fill('Dr Leaving waiting'));
    expect(await clinic.slotsOf(doctor)).toHaveSize(8);
    await clinic.manager.redo();
    expect(await clinic.slotsOf(doctor)).toHaveSize(3);
  });

  it('undoes adding a doctor only while nobody is booked with them', async () => {
    const doctor = await clinic.addDoctor();
    await doctor.post('/slots/generate', { resourceIds: [doctor.id], from: MONDAY, to: TUESDAY });
    const patient = await clinic.addPatient();
    await patient.request((await clinic.slotsOf(doctor))[0]);
    expect(outcomeOf(await clinic.manager.tryUndo())).toBe('409 in-use');
    await patient.undo();
    await clinic.manager.undo();
    expect(await clinic.visitor.list(`/availability?from=${MONDAY}&to=${TUESDAY}`)).toEqual([]);
    expect(outcomeOf(await patient.tryRedo())).toBe('409 slot-taken');
  });

  it('hides a staff-only calendar from patients', async () => {
    const lab = await clinic.manager.post('/resources', {
      kind: 'facility',
      name: 'Lab',
      online: false,
    });
    const [slot] = await clinic.fillMonday(lab);
    const patient = await clinic.addPatient();
    expect([
      await patient.list('/resources'),
      await patient.list(`/availability?from=${MONDAY}&to=${TUESDAY}`),
    ]).toEqual([[], []]);
    expect(
      await patient.outcome('POST', `/slots/${slot.id}/request`, { patientId: patient.id }),
    ).toBe('404 not-found');
  });

  it('deletes a department only when it is empty, and can bring it back', async () => {
    const department = await clinic.manager.post('/departments', { name: 'Dermatology' });
    const doctor = await clinic.addDoctor({ departmentId: department.id });
    const remove = () => clinic.manager.outcome('DELETE', `/departments/${department.id}`);
    expect(await remove()).toBe('409 in-use');
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { departmentId: null });
    expect(await remove()).toBe('204');
    await clinic.manager.undo();
    await clinic.manager.undo();
    expect((await clinic.visitor.list('/resources'))[0].departmentId).toBe(department.id);
  });
});

import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';
import { setupActions } from '../../workflows/setup/actions.js';
import { commit } from '../commit.js';

describeClinic('Undo', (clinic) => {
  let doctor, anna, ben, slots;
  const read = (appointment) => clinic.manager.get(`/appointments/${appointment.id}`);
  const act = (person, appointment, verb, body?) =>
    person.post(`/appointments/${appointment.id}/${verb}`, body);
  const expectRefusal = async (attempt, outcome, detail) => {
    const before = await clinic.snapshot();
    const answer = await attempt();
    expect([outcomeOf(answer), answer.body.detail]).toEqual([outcome, detail]);
    expect(await clinic.snapshot()).toEqual(before);
  };

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    anna = await clinic.addPatient('Anna Sample');
    ben = await clinic.addPatient('Ben Sample');
    slots = await clinic.fillMonday(doctor);
  });

  it('walks back and forth through my actions, across a restart', async () => {
    const visit = await anna.request(slots[0]);
    await act(doctor, visit, 'confirm');
    await act(doctor, visit, 'move', at('10:00', '11:00'));
    await act(doctor, visit, 'move', at('11:00', '12:30'));
    const last = await read(visit);
    await clinic.restart();

    expect((await doctor.undo()).focus).toEqual({ start: slots[1].start, resourceId: doctor.id });
    await doctor.undo();
    await doctor.undo();
    expect(await read(visit)).toEqual(
      jasmine.objectContaining({ status: 'waiting', start: visit.start }),
    );
    await doctor.redo();
    await doctor.redo();
    await doctor.redo();
    expect(await read(visit)).toEqual({ ...last, version: last.version + 6 });
  });

  it('lists my history newest first, in words for my role', async () => {
    const visit = await anna.request(slots[0]);
    await act(doctor, visit, 'confirm');
    await act(doctor, visit, 'move', at('10:00', '11:00'));
    await doctor.undo();
    const labels = async (person) =>
      (await person.list('/history')).map(({ label, undone }) => [label, undone]);
    expect(await labels(doctor)).toEqual([
      ['Move Anna Sample to Mon 8 Mar, 10:00 am', true],
      ['Confirm Anna Sample, Mon 8 Mar, 9:00 am', false],
    ]);
    expect(await labels(anna)).toEqual([
      ['Request appointment with Dr Example, Mon 8 Mar, 9:00 am', false],
    ]);
    expect(await labels(clinic.manager)).toEqual([
      ['Generate 8 slots for Dr Example, 8 Mar', false],
      ['Add Dr Example', false],
    ]);
  });

  it('withdraws a booking, and revives it under the same id', async () => {
    const visit = await anna.request(slots[0]);
    await anna.undo();
    expect(await read(visit)).toEqual(
      jasmine.objectContaining({ status: 'cancelled', withdrawn: true }),
    );
    await anna.redo();
    expect(await read(visit)).toEqual(
      jasmine.objectContaining({ status: 'waiting', withdrawn: false }),
    );
  });

  it('does not take a slot back from the patient who got it after a decline', async () => {
    await act(doctor, await anna.request(slots[0]), 'decline');
    await ben.request(slots[0]);
    await expectRefusal(
      () => doctor.tryUndo(),
      '409 overlap',
      'That time is taken: Ben Sample is booked on Mon 8 Mar, 9:00 am.',
    );
  });

  it('does not tell a patient who has their old time', async () => {
    await act(anna, await anna.request(slots[0]), 'cancel');
    await ben.request(slots[0]);
    await expectRefusal(
      () => anna.tryUndo(),
      '409 slot-taken',
      'That time has been taken. Please choose another.',
    );
  });

  it('does not give a patient back a time that is no longer on offer', async () => {
    await act(anna, await anna.request(slots[0]), 'cancel');
    await doctor.must('DELETE', `/slots/${slots[0].id}`);
    await expectRefusal(
      () => anna.tryUndo(),
      '409 changed-since',
      'Mon 8 Mar, 9:00 am is no longer on offer.',
    );
  });

  it('does not tell a patient about a staff note', async () => {
    const visit = await anna.request(slots[0]);
    await doctor.must('PATCH', `/appointments/${visit.id}`, { staffNote: 'Anxious' });
    await expectRefusal(
      () => anna.tryUndo(),
      '409 changed-since',
      'The clinic has changed this appointment since.',
    );
  });

  it('overwrites nobody’s change, and can skip the entry to reach older ones', async () => {
    await doctor.must('DELETE', `/slots/${slots[7].id}`);
    const visit = await anna.request(slots[0]);
    await act(doctor, visit, 'confirm');
    await act(anna, visit, 'cancel');
    await expectRefusal(
      () => doctor.tryUndo(),
      '409 changed-since',
      'This appointment has since been marked cancelled.',
    );

    await doctor.post(`/history/${(await doctor.get('/history')).nextUndo.id}/skip`);
    await doctor.undo();
    expect(await clinic.slotsOf(doctor)).toHaveSize(8);
    expect((await doctor.get('/history')).nextUndo).toBeNull();
  });

  it('keeps the generated slots that have been booked, and says how many', async () => {
    await anna.request(slots[2]);
    expect((await clinic.manager.undo()).kept).toBe(1);
    expect((await clinic.slotsOf(doctor)).map((slot) => slot.id)).toEqual([slots[2].id]);
    await clinic.manager.redo();
    expect((await clinic.slotsOf(doctor)).map((slot) => slot.id)).toEqual(
      slots.map((slot) => slot.id),
    );
  });

  it('undoes none of a generation when one of its slots has been moved', async () => {
    await doctor.post(`/slots/${slots[0].id}/move`, at('08:00', '09:00'));
    await expectRefusal(
      () => clinic.manager.tryUndo(),
      '409 changed-since',
      'The slot on Mon 8 Mar, 9:00 am has since been moved.',
    );
  });

  it('does not remove a single slot from under a patient', async () => {
    await anna.request(
      await doctor.post('/slots', { resourceId: doctor.id, ...at('19:00', '20:00') }),
    );
    expect(outcomeOf(await doctor.tryUndo())).toBe('409 slot-booked');
  });

  it('treats thousands of slots as one entry', async () => {
    const busy = await clinic.addDoctor({ slotMinutes: 10 });
    const { created } = await busy.post('/slots/generate', {
      resourceIds: [busy.id],
      from: MONDAY,
      to: '2027-08-02',
    });
    expect(created).toBe(5040);
    await busy.undo();
    expect(await clinic.slotsOf(busy, MONDAY, '2027-08-02')).toEqual([]);
  });

  it('reverses one action once, however often it is asked', async () => {
    await doctor.must('DELETE', `/slots/${slots[0].id}`);
    const { headers } = await doctor.send('DELETE', `/slots/${slots[1].id}`);
    const undo = () => doctor.outcome('POST', `/history/${headers['daybook-entry']}/undo`);
    expect((await Promise.all([undo(), undo()])).sort()).toEqual(['200', '409 already-undone']);
    expect(await clinic.slotsOf(doctor)).toHaveSize(7);
  });

  it('loses my redo to my next action, but not to yours', async () => {
    await doctor.must('DELETE', `/slots/${slots[0].id}`);
    const { id } = await doctor.undo();
    await anna.request(slots[1]);
    expect((await doctor.get('/history')).nextRedo.id).toBe(id);

    await doctor.must('DELETE', `/slots/${slots[2].id}`);
    expect(await doctor.list('/history')).toHaveSize(1);
    expect(await doctor.outcome('POST', `/history/${id}/redo`)).toBe('409 redo-cleared');
  });

  it('does not move an appointment back to a time that has passed since', async () => {
    await act(doctor, await anna.request(slots[0]), 'move', at('16:00', '17:00'));
    clinic.setTime(`${MONDAY}T12:00`);
    await expectRefusal(
      () => doctor.tryUndo(),
      '409 in-the-past',
      'Mon 8 Mar, 9:00 am has already passed.',
    );
  });

  it('takes back a slip in correcting the past', async () => {
    const visit = await anna.request(slots[0]);
    clinic.setTime(`${MONDAY}T12:00`);
    await act(doctor, visit, 'cancel');
    await doctor.undo();
    expect((await read(visit)).status).toBe('waiting');
  });

  it('is not hindered by a later write that left a value undefined', async () => {
    const { id } = await anna.request(slots[0], { reason: 'Cough' });
    await act(doctor, { id }, 'confirm');
    await commit(clinic.context, { actor: null, action: setupActions['set-up'] }, async (write) => {
      const row = await write.db.selectFrom('appointments').selectAll().executeTakeFirstOrThrow();
      expect(await write.update('appointments', row, { reason: undefined })).toBe(row);
    });
    await doctor.undo();
    expect(await read({ id })).toEqual(
      jasmine.objectContaining({ status: 'waiting', reason: 'Cough' }),
    );
  });

  it('asks for the permissions that I have today', async () => {
    await doctor.must('DELETE', `/slots/${slots[7].id}`);
    await act(doctor, await anna.request(slots[0]), 'confirm');
    await clinic.db.updateTable('resources').set({ accountId: null }).execute();
    for (const { id } of await doctor.list('/history')) {
      expect(await doctor.outcome('POST', `/history/${id}/undo`)).toBe('403 forbidden');
    }
  });
});

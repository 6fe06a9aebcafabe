import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('A follow-up', (clinic) => {
  const DUE = '2027-03-22';
  let doctor, patient, type, visit;
  const path = (verb, { id } = visit) => `/appointments/${id}/${verb}`;
  const current = ({ id } = visit) => doctor.get(`/appointments/${id}`);
  const times = async () => (await doctor.get(path('follow-up'))).slots;
  const recalls = async (who = doctor) =>
    (await who.list('/recalls?to=2027-04-01')).map(({ id }) => id);

  beforeEach(async () => {
    [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    type = await clinic.manager.post('/visit-types', {
      name: 'Review',
      minutes: 60,
      followUp: '2W',
      checklist: ['Weight', 'Blood pressure'],
    });
    await clinic.manager.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: MONDAY,
      to: '2027-03-27',
    });
    visit = await clinic.book(doctor, patient, at('10:00', '11:00'), { visitTypeId: type.id });
  });

  it('is due a period after the visit, with the free times nearest to that', async () => {
    await clinic.book(await clinic.addDoctor(), patient, at('09:00', '10:00', DUE));
    const { dueDate, slots } = await doctor.get(path('follow-up'));
    expect([dueDate, ...slots.slice(0, 3).map(({ start }) => start.slice(8, 16))]).toEqual([
      DUE,
      '22T10:00',
      '22T11:00',
      '22T12:00',
    ]);
    await doctor.post(path('move'), at('10:00', '11:00', '2027-03-09'));
    expect((await current()).followUp.dueDate).toBe('2027-03-23');

    const monthly = await clinic.manager.post('/visit-types', {
      name: 'Monthly',
      minutes: 60,
      followUp: '1m',
    });
    const january = await clinic.book(doctor, patient, at('00:15', '01:15', '2028-01-31'), {
      visitTypeId: monthly.id,
    });
    expect(await doctor.get(path('follow-up', january))).toEqual({
      dueDate: '2028-02-29',
      slots: [],
    });
    expect(
      await clinic.manager.outcome('POST', '/visit-types', {
        name: 'Bad',
        minutes: 5,
        followUp: 'soon',
      }),
    ).toBe('422 invalid-input');
  });

  it('keeps the checklist and period that the type had, and shows a patient no checklist', async () => {
    await clinic.manager.must('PATCH', `/visit-types/${type.id}`, {
      checklist: ['Other'],
      followUp: '1y',
    });
    await Promise.all([
      doctor.post(path('tick'), { index: 0, done: true }),
      clinic.manager.post(path('tick'), { index: 1, done: true }),
    ]);
    const { checklist, followUp } = await current();
    expect([checklist, followUp.dueDate]).toEqual([
      [
        { text: 'Weight', done: true },
        { text: 'Blood pressure', done: true },
      ],
      DUE,
    ]);
    expect(await doctor.outcome('POST', path('tick'), { index: 2, done: true })).toBe(
      '422 invalid-input',
    );
    expect(
      JSON.stringify([await patient.get('/appointments'), await patient.get('/visit-types')]),
    ).not.toMatch(/Weight|Other/);
  });

  it('makes its visit done once the checklist is complete and it is booked or waived', async () => {
    const seen = [];
    for (const step of [
      () => doctor.post(path('tick'), { index: 0, done: true }),
      () => doctor.post(path('waive')),
      () => doctor.post(path('tick'), { index: 1, done: true }),
      () => doctor.post(path('waive'), { waived: false }),
      async () => doctor.post(path('follow-up'), { slotId: (await times())[0].id }),
      () => doctor.undo(),
    ]) {
      await step();
      seen.push((await current()).done);
    }
    expect(seen).toEqual([false, false, true, false, true, false]);
  });

  it('is booked once when two people click at once, and cancelling it reopens the visit', async () => {
    const [one, other] = await times();
    const answers = await Promise.all([
      doctor.send('POST', path('follow-up'), { slotId: one.id }),
      clinic.manager.send('POST', path('follow-up'), { slotId: other.id }),
    ]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
    const next = answers.find(({ status }) => status === 201).body;
    expect(next).toEqual(
      jasmine.objectContaining({ visitTypeId: type.id, status: 'confirmed', notBefore: visit.end }),
    );

    await patient.post(path('cancel', next));
    expect((await current()).followUp.state).toBe('open');
    await doctor.post(path('follow-up'), { slotId: (await times()).at(-1).id });
    expect((await patient.tryUndo()).body.code).toBe('already-exists');
  });

  it('stays after its visit on every path', async () => {
    const next = await doctor.post(path('follow-up'), { slotId: (await times())[0].id });
    const [earlier] = await clinic.slotsOf(doctor);
    expect([
      await doctor.outcome('POST', path('move', next), at('09:00', '10:00')),
      await patient.outcome('POST', path('reschedule', next), { slotId: earlier.id }),
      await doctor.outcome('POST', path('move'), at('09:00', '10:00', '2027-03-23')),
    ]).toEqual(['409 out-of-order', '409 out-of-order', '409 later-steps']);
  });

  it('is recalled once the visit has taken place, until something is booked or it is waived', async () => {
    expect(await recalls()).toEqual([]);
    clinic.setTime(`${MONDAY}T12:00`);
    expect([
      await recalls(),
      await recalls(await clinic.addDoctor()),
      await doctor.list(`/recalls?to=${DUE}`),
    ]).toEqual([[visit.id], [], []]);
    await doctor.post(path('waive'));
    expect(await recalls()).toEqual([]);
    await doctor.undo();

    const own = await patient.request((await times())[0], { visitTypeId: type.id });
    expect(await recalls()).toEqual([]);
    await doctor.post(path('confirm', own));
    clinic.setTime(`${DUE}T12:00`);
    await doctor.post(path('no-show', own));
    expect(await recalls()).toEqual([visit.id]);
  });

  it('can be booked from an invitation, which an undo holds back', async () => {
    await clinic.sentAt('2027-03-15T12:00');
    await doctor.post(path('invite'));
    await doctor.undo();
    expect(await clinic.afterDelay()).toEqual([]);
    await doctor.post(path('invite'));
    const mails = await clinic.afterDelay();
    expect(mails.map(({ subject, calendar }) => [subject, calendar])).toEqual([
      ['It is time to book your next visit: 22 Mar 2027', null],
    ]);

    const link = clinic.follow(mails[0]);
    const { slots } = await link.get(path('follow-up'));
    expect(await link.post(path('follow-up'), { slotId: slots[0].id })).toEqual(
      jasmine.objectContaining({ patientId: patient.id, status: 'waiting' }),
    );
    expect((await link.get('/link')).appointment.followUp.isNextWaiting).toBeTrue();
    expect(await recalls()).toEqual([]);
    expect(await doctor.outcome('POST', path('invite'))).toBe('409 illegal-status');
  });

  it('does not show a doctor when a colleague has it', async () => {
    await clinic.book(await clinic.addDoctor(), patient, at('09:00', '10:00', DUE), {
      visitTypeId: type.id,
    });
    expect((await current()).followUp).toEqual(
      jasmine.objectContaining({ state: 'booked', nextStart: null }),
    );
  });

  it('does not give away its time with a colleague through the order either', async () => {
    const colleague = await clinic.addDoctor();
    await clinic.manager.post('/slots/generate', {
      resourceIds: [colleague.id],
      from: DUE,
      to: '2027-03-23',
    });
    const [slot] = await clinic.slotsOf(colleague, DUE, '2027-03-23');
    await clinic.manager.post(path('follow-up'), { slotId: slot.id });
    expect([
      (await current()).notAfter,
      (await clinic.manager.get(`/appointments/${visit.id}`)).notAfter,
    ]).toEqual([null, slot.start]);
    expect(
      (await doctor.send('POST', path('move'), at('09:00', '10:00', '2027-03-23'))).body.detail,
    ).toBe('The follow-up must come after the visit that it follows. Ask reception to move them.');
  });
});

import { at, describeClinic, MONDAY } from '../../testing/test-clinic.js';

describeClinic('A patient who reschedules', (clinic) => {
  let doctor, anna, slots, visit;
  const moveTo = (slot, who = anna, { id } = visit) =>
    who.outcome('POST', `/appointments/${id}/reschedule`, { slotId: slot.id });
  const statuses = async () =>
    (await clinic.slotsOf(doctor)).map(({ status }) => status[0]).join('');

  beforeEach(async () => {
    [doctor, anna] = [await clinic.addDoctor(), await clinic.addPatient('Anna Sample')];
    slots = await clinic.fillMonday(doctor);
    visit = await clinic.book(doctor, anna, at('09:00', '11:00'));
  });

  it('keeps the length and the confirmation, and can undo it', async () => {
    expect(await moveTo(slots[4])).toBe('200');
    expect(await statuses()).toBe('ffffccff');
    await anna.undo();
    expect(await statuses()).toBe('ccffffff');
  });

  it('keeps the old time whenever the new one cannot be had', async () => {
    const colleague = await clinic.addDoctor();
    const [theirs] = await clinic.fillMonday(colleague);
    await clinic.book(colleague, anna, at('14:00', '15:00'));
    await clinic.book(doctor, await clinic.addPatient(), at('17:00', '18:00'));
    const before = await clinic.snapshot();
    expect([
      await moveTo(slots[7]),
      await moveTo(slots[6]),
      await moveTo(slots[3]),
      await moveTo(slots[4]),
      await moveTo(theirs),
    ]).toEqual([
      '409 slot-taken',
      '409 slot-taken',
      '409 slot-taken',
      '409 patient-busy',
      '422 invalid-input',
    ]);
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('wins or keeps their time in a race with another', async () => {
    const ben = await clinic.addPatient('Ben Sample');
    const bens = await clinic.book(doctor, ben, at('11:00', '13:00'));
    const outcomes = await Promise.all([moveTo(slots[4]), moveTo(slots[4], ben, bens)]);
    expect(outcomes.toSorted()).toEqual(['200', '409 slot-taken']);
    expect(await statuses()).toBe(outcomes[0] === '200' ? 'ffccccff' : 'ccffccff');
  });

  it('is bound by the horizon, and by what only staff may book', async () => {
    await clinic.configure({ horizonDays: 3 });
    expect(await moveTo(slots[4])).toBe('409 too-far-ahead');
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { online: false });
    expect(await moveTo(slots[4])).toBe('409 not-offered');
  });

  it('cannot get round the cut-off by undo', async () => {
    await moveTo(slots[4]);
    await moveTo(slots[2]);
    clinic.setTime(`${MONDAY}T10:00`);
    expect((await anna.tryUndo()).body.code).toBe('past-cutoff');
  });
});

import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('A resize', (clinic) => {
  let doctor, slots, anna;
  const latest = async () => (await doctor.get('/history')).nextUndo.label;

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    slots = await clinic.fillMonday(doctor);
    anna = await clinic.addPatient('Anna Sample');
  });

  it('of a visit is told from a move in the history and the audit trail, and undoes', async () => {
    const { id } = await anna.request(slots[0]);
    const labels = [];
    for (const span of [at('09:00', '09:40'), at('09:10', '09:40'), at('10:00', '10:20')]) {
      await doctor.post(`/appointments/${id}/move`, span);
      labels.push(await latest());
    }
    expect(labels).toEqual([
      'Change the length of the visit of Anna Sample, Mon 8 Mar, 9:00 am',
      'Change the length of the visit of Anna Sample, Mon 8 Mar, 9:10 am',
      'Move Anna Sample to Mon 8 Mar, 10:00 am',
    ]);
    const trail = await doctor.list(`/appointments/${id}/audit`);
    expect(trail.slice(0, 3).map(({ label }) => label)).toEqual(labels.toReversed());

    for (let count = 0; count < 3; count++) await doctor.undo();
    expect((await doctor.get(`/appointments/${id}`)).end).toBe(slots[0].end);
    await doctor.redo();
    expect((await doctor.get(`/appointments/${id}`)).end).toContain('T09:40');
  });

  it('that also changes the doctor is a move', async () => {
    const { id } = await anna.request(slots[0]);
    const { id: resourceId } = await clinic.addDoctor();
    await clinic.manager.post(`/appointments/${id}/move`, { resourceId, ...at('09:00', '09:40') });
    expect((await clinic.manager.get('/history')).nextUndo.label).toMatch(/^Move Anna Sample/);
  });

  it('of a slot is labelled as one, and undoes', async () => {
    await doctor.post(`/slots/${slots[0].id}/move`, at('09:00', '09:40'));
    expect(await latest()).toBe('Change the length of a slot, Mon 8 Mar, 9:00 am');
    await doctor.undo();
    expect((await clinic.slotsOf(doctor))[0].end).toBe(slots[0].end);
  });

  it('of a group is labelled as one, and undoes', async () => {
    const slot = await doctor.post('/slots', {
      resourceId: doctor.id,
      places: 4,
      ...at('19:00', '19:30'),
    });
    const { id } = await anna.request(slot);
    await doctor.post(`/slots/${slot.id}/move-group`, at('19:00', '20:00'));
    expect(await latest()).toBe('Change the length of a group, Mon 8 Mar, 7:00 pm');
    await doctor.undo();
    expect((await doctor.get(`/appointments/${id}`)).end).toBe(slot.end);
  });
});

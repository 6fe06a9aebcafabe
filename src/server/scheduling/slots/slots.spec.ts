import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Slots', (clinic) => {
  let doctor, patient, slots;

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    patient = await clinic.addPatient();
    slots = await clinic.fillMonday(doctor);
  });

  it('can be made and moved outside working hours, but not onto one another', async () => {
    const slot = await doctor.post('/slots', { resourceId: doctor.id, ...at('19:00', '19:30') });
    const move = (span) => doctor.outcome('POST', `/slots/${slot.id}/move`, span);
    expect(await move(at('17:45', '18:15'))).toBe('409 overlap');
    expect(await move(at('19:15', '20:00'))).toBe('200');
    expect(await move(at('18:00', '18:30'))).toBe('200');
  });

  it('cannot be moved or deleted under an appointment', async () => {
    await patient.request(slots[0]);
    const before = await clinic.snapshot();
    const path = `/slots/${slots[0].id}`;
    expect(await doctor.outcome('DELETE', path)).toBe('409 slot-booked');
    expect(await doctor.outcome('POST', `${path}/move`, at('07:00', '08:00'))).toBe(
      '409 slot-booked',
    );
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('are cleared from a range only where they are free and fit inside it', async () => {
    await patient.request(slots[1]);
    const range = { resourceIds: [doctor.id], from: `${MONDAY}T09:00`, to: `${MONDAY}T12:30` };
    const expected = { deleted: 2, kept: 1 };
    expect(await clinic.manager.post('/slots/clear', { ...range, dryRun: true })).toEqual(expected);
    expect(await clinic.manager.post('/slots/clear', range)).toEqual(expected);
    expect((await clinic.slotsOf(doctor)).slice(0, 2).map((slot) => slot.id)).toEqual([
      slots[1].id,
      slots[3].id,
    ]);
  });

  it('can be listed without those that are booked or blocked', async () => {
    await patient.request(slots[0]);
    await doctor.post('/blocks', {
      resourceId: doctor.id,
      title: 'Meeting',
      ...at('10:00', '10:15'),
    });
    expect(await clinic.manager.list(`/slots?from=${MONDAY}&to=${TUESDAY}&open=true`)).toEqual(
      slots.slice(2),
    );
  });

  it('come in pages that lose and repeat nothing, though many start together', async () => {
    await clinic.fillMonday(await clinic.addDoctor());
    const path = `/slots?from=${MONDAY}&to=${TUESDAY}`;
    const paged = [];
    for (let cursor = ''; ;) {
      const { items, next } = await clinic.manager.get(`${path}&limit=3${cursor}`);
      paged.push(...items);
      if (!next) break;
      cursor = `&cursor=${next}`;
    }
    expect(paged).toHaveSize(16);
    expect(paged).toEqual(await clinic.manager.list(path));
  });
});

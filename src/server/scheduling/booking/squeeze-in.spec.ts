import { faultsIn } from '../../app/integrity/check.js';
import { outcomeOf } from '../../testing/caller.js';
import { addPatients, addWorking, MORNING, offeredTo, tryToBook } from '../../testing/practice.js';
import { at, describeClinic } from '../../testing/test-clinic.js';

describeClinic('A squeeze-in', (clinic) => {
  let doctor, anna, ben, cal, first;
  const squeeze = (patient, span = at('09:10', '09:20'), more = {}) =>
    tryToBook(clinic, doctor, patient, span, { squeezeIn: true, ...more });

  beforeEach(async () => {
    doctor = await addWorking(clinic, [{ ...MORNING, end: '10:00' }]);
    [anna, ben, cal] = await addPatients(clinic, 3);
    first = await anna.request(doctor.slots[0]);
  });

  afterEach(async () => expect(await faultsIn(clinic.context)).toEqual([]));

  it('has to be asked for, is marked only if it overlaps, and keeps its time from being free', async () => {
    expect(outcomeOf(await squeeze(ben, undefined, { squeezeIn: false }))).toBe('409 overlap');
    expect((await squeeze(ben)).body.squeezeIn).toBeTrue();
    expect((await squeeze(cal, at('09:30', '10:00'))).body.squeezeIn).toBeFalse();
    expect(await doctor.outcome('POST', `/appointments/${first.id}/confirm`)).toBe('200');
    await anna.post(`/appointments/${first.id}/cancel`);
    expect(await offeredTo(anna, doctor)).toEqual([]);
  });

  it('passes over nothing but other visits on a calendar that one runs', async () => {
    expect(outcomeOf(await squeeze(anna))).toBe('409 patient-busy');
    expect(
      outcomeOf(await squeeze(ben, at('09:00', '09:30'), { address: '1 Sample Street' })),
    ).toBe('422 invalid-input');
    const booking = {
      resourceId: doctor.id,
      patientId: ben.id,
      ...at('09:00', '09:30'),
      squeezeIn: true,
    };
    expect(await (await clinic.addDoctor()).outcome('POST', '/appointments', booking)).toBe(
      '403 forbidden',
    );
    expect(await ben.outcome('POST', `/slots/${doctor.slots[0].id}/request`, booking)).toBe(
      '409 slot-taken',
    );
    expect(await doctor.outcome('POST', '/series', { patientId: ben.id, visits: [booking] })).toBe(
      '409 overlap',
    );
    await doctor.post('/blocks', { resourceId: doctor.id, title: 'Away', ...at('09:00', '09:30') });
    expect(outcomeOf(await squeeze(ben))).toBe('409 blocked');
  });

  it('is made by a move, and is an ordinary visit again at a free time', async () => {
    const { id } = await clinic.book(doctor, ben, at('09:30', '10:00'));
    const move = (span) => doctor.send('POST', `/appointments/${id}/move`, span);
    expect((await move({ ...at('09:00', '09:30'), squeezeIn: true })).body.squeezeIn).toBeTrue();
    expect(outcomeOf(await move(at('09:10', '09:40')))).toBe('409 overlap');
    expect(
      (await ben.post(`/appointments/${id}/reschedule`, { slotId: doctor.slots[1].id })).squeezeIn,
    ).toBeFalse();
    await ben.undo();
    expect((await ben.get(`/appointments/${id}`)).squeezeIn).toBeTrue();
  });

  it('comes back by an undo beside the visit that it overlapped, and beside no other', async () => {
    const { id } = (await squeeze(ben)).body;
    await anna.post(`/appointments/${first.id}/cancel`);
    await anna.undo();
    await ben.post(`/appointments/${id}/cancel`);
    await doctor.post(`/appointments/${first.id}/confirm`);
    await ben.undo();

    await ben.redo();
    await anna.post(`/appointments/${first.id}/cancel`);
    await cal.request(doctor.slots[0]);
    expect(outcomeOf(await ben.tryUndo())).toBe('409 slot-taken');
  });
});

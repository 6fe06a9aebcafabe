import { outcomeOf } from '../../testing/caller.js';
import {
  addRiverside,
  addWorking,
  BOTH_DAYS,
  MORNING,
  offeredTo,
  tryToBook,
} from '../../testing/practice.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Sites', (clinic) => {
  let riverside, doctor, anna;
  const sitesOf = (rows) => [...new Set(rows.map(({ siteId }) => siteId))];
  const archive = (archived = true) =>
    clinic.manager.send('PATCH', `/sites/${riverside.id}`, { archived });
  const tuesdaySlots = () => clinic.slotsOf(doctor, TUESDAY, '2027-03-10');

  beforeEach(async () => {
    riverside = await addRiverside(clinic);
    doctor = await addWorking(clinic, [
      { ...MORNING, weekdays: [1] },
      { ...MORNING, weekdays: [2], siteId: riverside.id },
    ]);
    anna = await clinic.addPatient();
  });

  it('begin with one, whose address is the clinic’s whichever of the two is changed', async () => {
    await clinic.configure({ name: 'Sample Practice', address: '1 Sample Street' });
    const first = async () => (await clinic.visitor.list('/sites'))[0];
    expect(await first()).toEqual(
      jasmine.objectContaining({ id: 'main', name: 'Sample Practice', address: '1 Sample Street' }),
    );

    await clinic.manager.must('PATCH', '/sites/main', {
      name: 'Main Street',
      address: '9 Main Street',
    });
    expect(await clinic.visitor.get('/clinic')).toEqual(
      jasmine.objectContaining({ name: 'Sample Practice', address: '9 Main Street' }),
    );
    await clinic.manager.undo();
    expect(await first()).toEqual(
      jasmine.objectContaining({ name: 'Sample Practice', address: '1 Sample Street' }),
    );
    expect(await clinic.manager.outcome('PATCH', '/sites/main', { archived: true })).toBe(
      '409 in-use',
    );
  });

  it('pass from a shift to its slots and their visits, and follow a move and its undo', async () => {
    const visit = await anna.request(doctor.slots.at(-1));
    expect(visit.siteId).toBe(riverside.id);
    const filter = `${BOTH_DAYS}&siteId=${riverside.id}`;
    expect(sitesOf(await anna.list(`/availability?${filter}`))).toEqual([riverside.id]);
    expect((await anna.list(`/availability/days?${filter}`)).map(({ free }) => free)).toEqual([
      0, 5,
    ]);
    expect(await clinic.manager.list(`/slots?${filter}`)).toHaveSize(6);
    expect(await clinic.manager.list(`/appointments?${filter}`)).toHaveSize(1);

    const path = `/appointments/${visit.id}`;
    expect((await anna.post(`${path}/reschedule`, { slotId: doctor.slots[0].id })).siteId).toBe(
      'main',
    );
    expect(await clinic.manager.list(`/appointments?${filter}`)).toEqual([]);
    await anna.undo();
    expect((await anna.get(path)).siteId).toBe(riverside.id);
  });

  it('take in a visit or a slot after hours, where the person works that day', async () => {
    expect((await clinic.book(doctor, anna, at('18:00', '18:30', TUESDAY))).siteId).toBe(
      riverside.id,
    );
    const slot = await doctor.post('/slots', {
      resourceId: doctor.id,
      ...at('13:00', '13:30', TUESDAY),
    });
    expect(slot.siteId).toBe(riverside.id);
    expect(
      (await clinic.book(doctor, anna, at('19:00', '19:30', TUESDAY), { siteId: 'main' })).siteId,
    ).toBe('main');
  });

  it('let no visit run on from one to another', async () => {
    const roving = await addWorking(clinic, [
      { ...MORNING, end: '10:00' },
      { ...MORNING, start: '10:00', end: '11:00', siteId: riverside.id },
    ]);
    expect(await offeredTo(anna, roving, 'minutes=60')).toEqual(['09:00', '10:00']);
  });

  it('can be closed alone', async () => {
    const [here, there] = [
      await anna.request(doctor.slots[0]),
      await anna.request(doctor.slots.at(-1)),
    ];
    const closure = { siteId: riverside.id, title: 'Flood', start: MONDAY, end: '2027-03-10' };
    const [preview] = (await clinic.manager.post('/rebookings/preview', closure)).items;
    expect([preview.appointment.id, preview.proposal]).toEqual([there.id, null]);

    expect((await clinic.manager.post('/blocks', closure)).affected).toEqual([there.id]);
    expect(sitesOf(await anna.list(`/availability?${BOTH_DAYS}&resourceId=${doctor.id}`))).toEqual([
      'main',
    ]);
    expect((await clinic.manager.list('/rebookings')).map(({ id }) => id)).toEqual([there.id]);
    expect(outcomeOf(await tryToBook(clinic, doctor, anna, at('09:00', '09:30', TUESDAY)))).toBe(
      '409 blocked',
    );
    expect(await doctor.outcome('POST', `/appointments/${here.id}/confirm`)).toBe('200');
    expect(await doctor.outcome('POST', '/blocks', closure)).toBe('403 forbidden');
  });

  it('are not archived with visits to come, and lose their free slots when they are', async () => {
    const visit = await anna.request(doctor.slots.at(-1));
    expect((await archive()).body.errors).toEqual({
      archived: jasmine.stringContaining('1 visit to come: Tue 9 Mar'),
    });
    expect(await tuesdaySlots()).toHaveSize(6);

    await anna.post(`/appointments/${visit.id}/cancel`);
    expect((await archive()).status).toBe(200);
    expect(await clinic.visitor.list('/sites')).toHaveSize(1);
    const again = { resourceIds: [doctor.id], from: TUESDAY, to: '2027-03-10', dryRun: true };
    expect((await clinic.manager.post('/slots/generate', again)).created).toBe(0);
    expect(await tuesdaySlots()).toEqual([]);

    await clinic.manager.undo();
    expect(await tuesdaySlots()).toHaveSize(6);
  });

  it('that are archived get nothing back by an undo, and no new shift', async () => {
    const visit = await clinic.book(doctor, anna, at('18:00', '18:30', TUESDAY));
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await archive();
    expect(outcomeOf(await doctor.tryUndo())).toBe('409 archived');

    const shifts = [{ ...MORNING, siteId: riverside.id }];
    const { body } = await clinic.manager.send('POST', '/resources', {
      kind: 'doctor',
      name: 'Dr New',
      shifts,
    });
    expect(body.errors).toEqual({ 'shifts.0.siteId': 'Riverside is archived.' });
  });

  it('stay as they are for booked slots when a shift moves, and the preview names those visits', async () => {
    const visit = await anna.request(doctor.slots.at(-1));
    const hours = { shifts: [MORNING], redoSlots: true };
    expect(await clinic.manager.post(`/resources/${doctor.id}/preview`, hours)).toEqual({
      deleted: 0,
      created: 0,
      changed: 5,
      outside: [jasmine.objectContaining({ id: visit.id })],
    });
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, hours);
    expect((await tuesdaySlots()).map(({ siteId }) => siteId)).toEqual([
      ...Array(5).fill('main'),
      riverside.id,
    ]);
  });
});

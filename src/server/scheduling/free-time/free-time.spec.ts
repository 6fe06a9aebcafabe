import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('Free time', (clinic) => {
  const day = `from=${MONDAY}&to=${TUESDAY}`;
  let doctor, anna, ben, slots, hour;

  /** Slots of 30 minutes in these shifts on Monday. */
  async function setUp(gapMinutes: number, ...hours: string[]) {
    const shifts = hours.map((range) => ({
      weekdays: [1],
      start: range.slice(0, 5),
      end: range.slice(6),
    }));
    doctor = await clinic.addDoctor({ slotMinutes: 30, gapMinutes, shifts });
    slots = await clinic.fillMonday(doctor);
  }
  const clocksOf = (items) => items.map(({ start }) => start.slice(11, 16));
  const offered = async (query = '', who = clinic.visitor) =>
    clocksOf(await who.list(`/availability?resourceId=${doctor.id}&${day}&${query}`));
  const tryRequest = (who, slot, type?) =>
    who.outcome('POST', `/slots/${slot.id}/request`, { patientId: who.id, visitTypeId: type?.id });
  const block = (start, end) =>
    clinic.manager.post('/blocks', { resourceId: doctor.id, title: 'Call', ...at(start, end) });
  const typeOf = (minutes) =>
    clinic.manager.post('/visit-types', { name: `${minutes} minutes`, minutes });

  beforeEach(async () => {
    [anna, ben] = [await clinic.addPatient('Anna'), await clinic.addPatient('Ben')];
    hour = await typeOf(60);
  });

  it('runs across the gap between two slots of a shift', async () => {
    await setUp(15, '09:00–10:15');
    expect(await offered(`visitTypeId=${hour.id}`)).toEqual(['09:00']);
    expect(await tryRequest(anna, slots[0], hour)).toBe('201');
  });

  it('does not run across a block in that gap, for patients or for rebooking', async () => {
    await setUp(15, '09:00–10:15');
    await clinic.book(doctor, anna, at('07:00', '08:00'));
    await block('07:00', '08:00');
    const options = async () =>
      clocksOf((await clinic.manager.list('/rebookings/proposals'))[0].options);
    expect(await options()).toEqual(['09:00']);

    await block('09:30', '09:45');
    expect([await offered(`visitTypeId=${hour.id}`), await options(), await offered()]).toEqual([
      [],
      [],
      ['09:00', '09:45'],
    ]);
    expect(await tryRequest(ben, slots[0], hour)).toBe('409 slot-taken');
  });

  it('is not offered to the waitlist across such a block', async () => {
    await setUp(15, '09:00–10:15');
    const visit = await clinic.book(doctor, ben, at('09:00', '09:30'));
    await block('09:30', '09:45');
    await anna.post('/waitlist', {
      patientId: anna.id,
      visitTypeId: hour.id,
      from: MONDAY,
      to: TUESDAY,
    });
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await clinic.afterDelay();
    expect(await clinic.db.selectFrom('offers').selectAll().execute()).toEqual([]);
    expect(await offered()).toEqual(['09:00', '09:45']);
  });

  it('keeps the gap after a long visit from patients, and not from staff', async () => {
    await setUp(15, '09:00–11:00');
    await anna.request(slots[0], { visitTypeId: (await typeOf(45)).id });
    expect([await offered(), await offered('forStaff=true', clinic.manager)]).toEqual([
      ['10:30'],
      ['09:45', '10:30'],
    ]);
    expect((await clinic.visitor.list(`/availability/days?${day}`))[0].free).toBe(1);
    expect(await tryRequest(ben, slots[1])).toBe('409 slot-taken');
    expect(
      await clinic.manager.outcome('POST', `/slots/${slots[1].id}/request`, { patientId: ben.id }),
    ).toBe('201');
  });

  it('keeps the gap before a visit too, also from a patient’s undo', async () => {
    await setUp(15, '09:00–11:00');
    const visit = await anna.request(slots[0], { visitTypeId: (await typeOf(45)).id });
    await anna.post(`/appointments/${visit.id}/cancel`);
    await ben.request(slots[1]);
    expect(outcomeOf(await anna.tryUndo())).toBe('409 slot-taken');

    await ben.undo();
    await clinic.book(doctor, ben, at('09:35', '09:45'));
    expect(await offered()).toEqual(['10:30']);
  });

  it('does not run through a break that is as short as the gap', async () => {
    await setUp(15, '09:00–09:30', '09:45–10:15');
    expect([await offered(`visitTypeId=${hour.id}`), await offered()]).toEqual([
      [],
      ['09:00', '09:45'],
    ]);
    expect(await tryRequest(anna, slots[0], hour)).toBe('409 slot-taken');
  });

  it('lets a patient move a visit to a time that overlaps it, by account or by link', async () => {
    await setUp(0, '09:00–11:00');
    const visit = await clinic.book(doctor, anna, at('09:00', '10:00'));
    const link = clinic.follow((await clinic.afterDelay()).find(({ calendar }) => calendar));
    for (const who of [anna, link])
      expect(await offered(`appointmentId=${visit.id}`, who)).toEqual(['09:30', '10:00']);
    const moved = await anna.post(`/appointments/${visit.id}/reschedule`, { slotId: slots[1].id });
    expect([moved.start, moved.end].map((time) => time.slice(11, 16))).toEqual(['09:30', '10:30']);
  });

  it('leaves out the times at which the patient is elsewhere, and tells nobody else of them', async () => {
    await setUp(0, '09:00–10:30');
    const visit = await clinic.book(await clinic.addDoctor(), anna, at('09:40', '09:50'));
    expect(await offered(`patientId=${anna.id}`, anna)).toEqual(['09:00', '10:00']);
    expect(await doctor.outcome('GET', `/availability?${day}&patientId=${anna.id}`)).toBe(
      '403 forbidden',
    );
    for (const query of [`patientId=${anna.id}`, `appointmentId=${visit.id}`]) {
      expect(await ben.outcome('GET', `/availability?${day}&${query}`)).toBe('404 not-found');
      expect(await clinic.visitor.outcome('GET', `/availability/days?${day}&${query}`)).toBe(
        '401 sign-in-required',
      );
    }
  });

  it('counts the kinds of claim that no feature makes yet', async () => {
    await setUp(0, '09:00–10:30');
    const claim = (kind, { start, end }, patientId) =>
      clinic.db
        .insertInto('claims')
        .values({
          resourceId: doctor.id,
          ownerId: kind,
          kind,
          patientId,
          start: Date.parse(start),
          end: Date.parse(end),
        })
        .execute();
    await claim('outside', slots[0], null);
    await claim('squeeze-in', slots[1], ben.id);
    expect(await offered()).toEqual(['10:00']);
    for (const [span, refusal] of [
      [at('09:00', '09:10'), '409 blocked'],
      [at('09:30', '09:40'), '409 overlap'],
    ])
      expect(
        await doctor.outcome('POST', '/appointments', {
          resourceId: doctor.id,
          patientId: anna.id,
          ...span,
        }),
      ).toBe(refusal);
  });
});

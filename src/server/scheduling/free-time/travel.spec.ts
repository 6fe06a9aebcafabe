import { readCalendar } from '../../testing/post-office.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('A home visit', (clinic) => {
  const address = '2 Example Lane\nExampleton';
  let doctor, anna, ben, slots, visit;
  const tryBooking = (span, more = {}) =>
    doctor.outcome('POST', '/appointments', {
      resourceId: doctor.id,
      patientId: ben.id,
      ...span,
      ...more,
    });
  const statuses = async () =>
    (await clinic.slotsOf(doctor))
      .slice(0, 8)
      .map(({ status }) => status[0])
      .join('');

  beforeEach(async () => {
    doctor = await clinic.addDoctor({ slotMinutes: 30 });
    [anna, ben] = [await clinic.addPatient('Anna Sample'), await clinic.addPatient('Ben Sample')];
    slots = await clinic.fillMonday(doctor);
    visit = await clinic.book(doctor, anna, at('10:00', '10:30'), { address });
  });

  it('has an address, lasts 30 minutes, and is booked by staff only', async () => {
    const type = await clinic.manager.post('/visit-types', {
      name: 'At home',
      minutes: 30,
      homeVisit: true,
    });
    expect([
      await tryBooking(at('12:00', '12:30'), { visitTypeId: type.id }),
      await tryBooking(at('12:00', '12:29'), { address }),
      await doctor.outcome('POST', `/appointments/${visit.id}/move`, at('10:00', '10:15')),
      await doctor.outcome('PATCH', `/appointments/${visit.id}`, { address: '' }),
      await clinic.manager.outcome('POST', '/visit-types', {
        name: 'Short',
        minutes: 15,
        homeVisit: true,
      }),
      await ben.outcome('POST', `/slots/${slots[6].id}/request`, {
        patientId: ben.id,
        visitTypeId: type.id,
      }),
      await anna.outcome('POST', `/appointments/${visit.id}/reschedule`, { slotId: slots[6].id }),
    ]).toEqual([...Array(5).fill('422 invalid-input'), '404 not-found', '409 not-offered']);
  });

  it('keeps its travel time from patients and from staff', async () => {
    expect(await statuses()).toBe('fbcbffff');
    const free = await clinic.visitor.list(`/availability?from=${MONDAY}&to=${MONDAY}T11:30`);
    expect(free.map(({ start }) => start.slice(11, 16))).toEqual(['09:00', '11:00']);
    expect(await ben.outcome('POST', `/slots/${slots[3].id}/request`, { patientId: ben.id })).toBe(
      '409 slot-taken',
    );
    expect([
      await tryBooking(at('09:30', '09:46')),
      await tryBooking(at('09:30', '09:45')),
    ]).toEqual(['409 travel-time', '201']);
    expect(await doctor.outcome('PATCH', `/appointments/${visit.id}`, { travelMinutes: 16 })).toBe(
      '409 travel-time',
    );
    await doctor.must('PATCH', `/appointments/${visit.id}`, { travelMinutes: 0 });
    await ben.request(slots[3]);
    expect((await doctor.tryUndo()).body.code).toBe('travel-time');
  });

  it('shares the gap with its neighbour, and the longer travel decides', async () => {
    expect([
      await tryBooking(at('10:45', '11:15'), { address, travelMinutes: 20 }),
      await tryBooking(at('10:44', '11:14'), { address, travelMinutes: 5 }),
      await tryBooking(at('10:45', '11:15'), { address }),
    ]).toEqual(['409 travel-time', '409 travel-time', '201']);
  });

  it('is rebooked where its travel fits, and frees that time for the waitlist', async () => {
    await clinic.manager.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: TUESDAY,
      to: '2027-03-10',
    });
    await clinic.book(doctor, ben, at('09:30', '10:00', TUESDAY));
    const [{ proposal }] = (
      await doctor.post('/rebookings/preview', {
        resourceId: doctor.id,
        start: MONDAY,
        end: TUESDAY,
      })
    ).items;
    expect(proposal.start).toBe(`${TUESDAY}T10:30:00+01:00`);
    await ben.post('/waitlist', { patientId: ben.id, from: MONDAY, to: TUESDAY });
    await doctor.post('/rebookings', { decisions: [{ appointmentId: visit.id, to: proposal }] });
    expect((await doctor.list('/waitlist/offers'))[0].start).toBe(slots[1].start);
  });

  it('is at the patient’s address in their mail, but not in a feed of initials', async () => {
    const mail = (await clinic.afterDelay()).find(({ recipient }) => recipient === anna.email);
    expect(mail.body).toContain('Where: Home visit, 2 Example Lane, Exampleton');
    const feed = await clinic.visitor.get(
      new URL((await doctor.post('/feed')).link).pathname.slice(4),
    );
    expect([mail.calendar, feed].map((file) => readCalendar(file).events[0].location)).toEqual([
      '2 Example Lane, Exampleton',
      'Home visit',
    ]);
  });

  it('keeps its travel out of blocks', async () => {
    const block = (span) =>
      doctor.post('/blocks', { resourceId: doctor.id, title: 'Meeting', ...span });
    expect((await block(at('10:30', '11:00'))).affected).toEqual([visit.id]);
    expect((await doctor.list('/rebookings/proposals'))[0].proposal.start).toContain('T11:30');
    expect(await tryBooking(at('11:00', '11:30'), { address })).toBe('409 blocked');
    expect(await tryBooking(at('11:15', '11:45'), { address })).toBe('201');
  });
});

import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('A patient on the waitlist', (clinic) => {
  let doctor, owner, anna, ben, slots, visits;
  const join = (who, wish = {}) =>
    clinic.manager.post('/waitlist', {
      patientId: who.id,
      resourceId: doctor.id,
      from: MONDAY,
      to: TUESDAY,
      ...wish,
    });
  const free = (index) => doctor.post(`/appointments/${visits[index].id}/cancel`);
  const held = async () =>
    (await clinic.manager.list('/waitlist/offers')).map(
      ({ patientName, start }) => `${patientName} ${start.slice(11, 16)}`,
    );
  const offerTo = async ({ id }) =>
    (await clinic.manager.list('/waitlist/offers')).find(({ patientId }) => patientId === id);
  const answer = async (who, verb) =>
    clinic.manager.post(`/waitlist/offers/${(await offerTo(who)).id}/${verb}`);
  const waiting = async () =>
    (await clinic.manager.list('/waitlist')).map(({ patientName }) => patientName);
  const visitsOf = async ({ id }) =>
    (await clinic.manager.list(`/appointments?patientId=${id}&status=waiting,confirmed`)).map(
      ({ start, status }) => `${start.slice(11, 16)} ${status}`,
    );

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    [owner, anna, ben] = [
      await clinic.addPatient('Owner'),
      await clinic.addPatient('Anna'),
      await clinic.addPatient('Ben'),
    ];
    slots = await clinic.fillMonday(doctor);
    visits = [];
    for (const span of [at('10:00', '11:00'), at('11:00', '12:00'), at('12:00', '13:00')])
      visits.push(await clinic.book(doctor, owner, span));
    await clinic.afterDelay();
  });

  it('gets the times that came free during an offer, in turn, and none that were free all along', async () => {
    await join(anna);
    for (const index of [1, 2, 0]) await free(index);
    expect(await held()).toEqual(['Anna 11:00']);
    await answer(anna, 'decline');
    expect(await held()).toEqual(['Anna 12:00']);
    await clinic.afterDelay();
    clinic.now = Date.parse((await offerTo(anna)).expiresAt);
    await clinic.sendMail();
    expect(await held()).toEqual(['Anna 10:00']);
    await answer(anna, 'decline');
    expect([await held(), await waiting()]).toEqual([[], ['Anna']]);
  });

  it('does not take such a time from someone who has got it meanwhile', async () => {
    await join(anna);
    await join(ben);
    for (const index of [0, 1, 2]) await free(index);
    await answer(anna, 'decline');
    expect(await held()).toEqual(['Ben 11:00', 'Anna 12:00']);
  });

  it('holds one offer for one need after a merge, and stops waiting when that is met', async () => {
    const twin = await clinic.manager.post('/patients', { name: 'Anna Twin' });
    await join(anna);
    await join(twin, { to: '2027-03-10' });
    await join(ben);
    await clinic.manager.post(`/patients/${anna.id}/merge`, { duplicateId: twin.id });
    await free(0);
    await free(1);
    expect(await held()).toEqual(['Anna 10:00', 'Ben 11:00']);
    await answer(anna, 'accept');
    expect(await waiting()).toEqual(['Ben']);
    await clinic.manager.undo();
    expect([await waiting(), await held()]).toEqual([
      ['Anna', 'Anna', 'Ben'],
      ['Anna 10:00', 'Ben 11:00'],
    ]);
  });

  it('passes the second offer on when two records that each hold one are merged', async () => {
    const twin = await clinic.manager.post('/patients', { name: 'Anna Twin' });
    for (const who of [anna, twin, ben]) await join(who);
    await free(0);
    await free(1);
    await clinic.manager.post(`/patients/${anna.id}/merge`, { duplicateId: twin.id });
    expect(await held()).toEqual(['Anna 10:00', 'Ben 11:00']);
  });

  it('can hold an offer for each of two different needs', async () => {
    for (const name of ['Review', 'Injection'])
      await join(anna, {
        visitTypeId: (await clinic.manager.post('/visit-types', { name, minutes: 60 })).id,
      });
    await free(0);
    await free(1);
    expect(await held()).toEqual(['Anna 10:00', 'Anna 11:00']);
    await answer(anna, 'accept');
    expect([await held(), await waiting()]).toEqual([['Anna 11:00'], ['Anna']]);
  });

  it('stops waiting when staff book them within their range, until that is undone', async () => {
    await join(anna);
    await join(ben);
    await free(0);
    await clinic.afterDelay();
    const { id } = await offerTo(anna);
    await clinic.book(doctor, anna, at('15:00', '16:00'));
    expect(await anna.outcome('POST', `/waitlist/offers/${id}/accept`)).toBe('409 offer-closed');
    expect([await visitsOf(anna), await waiting(), await held()]).toEqual([
      ['15:00 confirmed'],
      ['Ben'],
      ['Ben 10:00'],
    ]);
    await clinic.manager.undo();
    expect([await waiting(), await held()]).toEqual([['Anna', 'Ben'], ['Anna 10:00']]);
    await clinic.manager.redo();
    expect([await waiting(), await held()]).toEqual([['Ben'], ['Ben 10:00']]);
  });

  it('goes on waiting after a booking on another day, or a change to a visit that they had when they joined', async () => {
    await join(anna);
    await join(owner);
    await clinic.book(doctor, anna, at('15:00', '16:00', TUESDAY));
    await doctor.post(`/appointments/${visits[0].id}/move`, at('16:00', '17:00'));
    expect(await waiting()).toEqual(['Anna', 'Owner']);
  });

  it('trades a request that they have made since joining for the offer that they accept', async () => {
    await join(anna);
    await free(0);
    await clinic.afterDelay();
    await anna.request(slots[6]);
    await answer(anna, 'accept');
    expect(await visitsOf(anna)).toEqual(['10:00 confirmed']);
  });

  it('stops waiting when such a request is confirmed, and not when it is declined', async () => {
    await join(anna);
    await join(ben);
    await clinic.afterDelay();
    await doctor.post(`/appointments/${(await anna.request(slots[5])).id}/confirm`);
    await doctor.post(`/appointments/${(await ben.request(slots[6])).id}/decline`);
    expect(await waiting()).toEqual(['Ben']);
  });

  it('is told of that trade, and keeps a request for another type of visit', async () => {
    const type = await clinic.manager.post('/visit-types', {
      name: 'Surgery',
      minutes: 120,
      followUp: '1m',
    });
    await join(anna);
    await join(ben, { visitTypeId: type.id });
    for (const index of [0, 1, 2]) await free(index);
    await clinic.afterDelay();
    await anna.request(slots[4], { visitTypeId: type.id });
    await ben.request(slots[7]);
    expect([(await offerTo(anna)).replacesStart, (await offerTo(ben)).replacesStart]).toEqual([
      null,
      slots[7].start,
    ]);
    await answer(anna, 'accept');
    expect(await visitsOf(anna)).toEqual(['10:00 confirmed', '14:00 waiting']);
    expect((await answer(ben, 'accept')).followUp.dueDate).toBe('2027-04-08');
  });

  it('gets no offer for a visit that has become a home visit', async () => {
    const later = await clinic.book(doctor, anna, at('16:00', '17:00'));
    await join(anna, { appointmentId: later.id });
    await join(ben);
    await doctor.must('PATCH', `/appointments/${later.id}`, { address: '1 Sample Street' });
    await free(1);
    expect(await held()).toEqual(['Ben 11:00']);
  });

  it('does not get a time that staff have released', async () => {
    await join(anna);
    await join(ben);
    await free(1);
    await free(0);
    await answer(ben, 'release');
    await answer(anna, 'decline');
    expect(await held()).toEqual(['Ben 11:00']);
  });

  it('gets a time that only the gap had kept from patients', async () => {
    doctor = await clinic.addDoctor({ slotMinutes: 30, gapMinutes: 15 });
    await clinic.fillMonday(doctor);
    visits = [await clinic.book(doctor, owner, at('09:00', '09:45'))];
    await join(anna);
    await join(ben);
    await free(0);
    expect(await held()).toEqual(['Anna 09:00', 'Ben 09:45']);
  });

  it('keeps their place and their turn through a change of zone', async () => {
    await join(anna);
    await join(owner);
    await free(0);
    await free(2);
    await clinic.book(doctor, owner, at('17:00', '18:00', TUESDAY));
    await clinic.manager.post('/clinic/time-zone', {
      timeZone: 'Pacific/Auckland',
      keep: 'clock-times',
    });
    await answer(anna, 'decline');
    expect([await waiting(), await held()]).toEqual([['Anna', 'Owner'], ['Anna 12:00']]);
  });

  it('keeps their turn through a merge', async () => {
    const twin = await clinic.manager.post('/patients', { name: 'Anna Twin' });
    await join(twin);
    await free(0);
    await free(1);
    await clinic.manager.post(`/patients/${anna.id}/merge`, { duplicateId: twin.id });
    const offered = await held();
    await answer(anna, 'decline');
    expect([...offered, ...(await held())].sort()).toEqual(['Anna 10:00', 'Anna 11:00']);
  });

  it('never makes the undo or the redo of a booking fail', async () => {
    await join(anna);
    await doctor.post('/appointments', {
      resourceId: doctor.id,
      patientId: anna.id,
      ...at('15:00', '16:00'),
    });
    await doctor.undo();
    const [entry] = await clinic.manager.list('/waitlist');
    await clinic.manager.must('DELETE', `/waitlist/${entry.id}`);
    await doctor.redo();
    await doctor.undo();
    expect(await waiting()).toEqual([]);

    await join(ben);
    await doctor.post('/appointments', {
      resourceId: doctor.id,
      patientId: ben.id,
      ...at('15:00', '16:00'),
    });
    await join(ben);
    await doctor.undo();
    expect([await waiting(), await visitsOf(ben)]).toEqual([['Ben'], []]);
  });

  it('stops waiting when the visit that they lost comes back, and not when one is moved to an hour that they ruled out', async () => {
    const [lost, other] = [
      await clinic.book(doctor, anna, at('15:00', '16:00')),
      await clinic.book(doctor, ben, at('09:00', '10:00', TUESDAY)),
    ];
    await doctor.post(`/appointments/${lost.id}/cancel`);
    await join(anna);
    await doctor.undo();
    await join(ben, { timeTo: '12:00' });
    await doctor.post(`/appointments/${other.id}/move`, at('16:00', '17:00'));
    expect(await waiting()).toEqual(['Ben']);
  });

  it('has an offer rechecked only by a write that can have touched it', async () => {
    await join(anna);
    await free(0);
    // Spoiled behind the server's back, so that any look at it withdraws it.
    await clinic.db.deleteFrom('slots').where('id', '=', slots[1].id).execute();
    await clinic.book(doctor, ben, at('15:00', '16:00'));
    await clinic.configure({ phone: '01632 960000' });
    expect(await held()).toEqual(['Anna 10:00']);
    await clinic.book(doctor, anna, at('15:00', '16:00', TUESDAY));
    expect(await held()).toEqual([]);
  });
});

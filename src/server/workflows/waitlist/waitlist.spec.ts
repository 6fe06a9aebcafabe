import { HOUR } from '../../../contract/wall-clock.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('The waitlist', (clinic) => {
  const day = { from: MONDAY, to: TUESDAY };
  let doctor, owner, anna, ben, slots, visit;
  const join = (who, wish = {}) =>
    who.post('/waitlist', { patientId: who.id, resourceId: doctor.id, ...day, ...wish });
  const cancel = ({ id } = visit) => doctor.post(`/appointments/${id}/cancel`);
  const held = async () =>
    (await clinic.manager.list('/waitlist/offers')).map(
      ({ patientName, start }) => `${patientName} ${start.slice(11, 16)}`,
    );
  const answer = async (who, verb) =>
    who.post(`/waitlist/offers/${(await who.list('/waitlist/offers'))[0].id}/${verb}`);
  const isPublic = async ({ id }) =>
    (await clinic.visitor.list(`/availability?from=${MONDAY}&to=${TUESDAY}`)).some(
      (slot) => slot.id === id,
    );
  const offerMail = async () =>
    (await clinic.afterDelay()).filter(({ subject }) => subject.includes('come free'));

  beforeEach(async () => {
    doctor = await clinic.addDoctor();
    [owner, anna, ben] = [
      await clinic.addPatient('Owner'),
      await clinic.addPatient('Anna'),
      await clinic.addPatient('Ben'),
    ];
    slots = await clinic.fillMonday(doctor);
    visit = await clinic.book(doctor, owner, at('10:00', '11:00'));
    await clinic.afterDelay();
  });

  it('holds a cancelled slot at once for whoever has waited longest, and books it by the link', async () => {
    await join(anna);
    await join(ben);
    await cancel();
    expect(await held()).toEqual(['Anna 10:00']);
    expect([await isPublic(slots[1]), (await clinic.slotsOf(doctor))[1].status]).toEqual([
      false,
      'held',
    ]);
    expect(await ben.outcome('POST', `/slots/${slots[1].id}/request`, { patientId: ben.id })).toBe(
      '409 slot-taken',
    );
    expect(
      await doctor.outcome('POST', '/appointments', {
        resourceId: doctor.id,
        patientId: ben.id,
        ...at('10:30', '11:30'),
      }),
    ).toBe('409 held');
    expect([await anna.list('/waitlist/offers'), await clinic.sendMail()]).toEqual([[], []]);

    const mails = await offerMail();
    expect(mails.map(({ recipient }) => recipient)).toEqual([anna.email]);
    const link = clinic.follow(mails[0]);
    const accept = `/waitlist/offers/${(await link.get('/link')).offer.id}/accept`;
    expect(await ben.outcome('POST', accept)).toBe('404 not-found');
    expect(await link.post(accept)).toEqual(
      jasmine.objectContaining({ patientId: anna.id, start: slots[1].start, status: 'confirmed' }),
    );
    expect(await link.outcome('POST', accept)).toBe('409 offer-closed');
    expect((await link.get('/link')).appointment.status).toBe('confirmed');
    expect((await clinic.manager.list('/waitlist')).map(({ patientName }) => patientName)).toEqual([
      'Ben',
    ]);
    expect(
      (await clinic.manager.list(`/reports/weeks?from=${MONDAY}&to=${TUESDAY}`))[0].refilled,
    ).toBe(1);
  });

  it('lets a slip be undone until the offer goes out, and not after', async () => {
    await join(anna);
    await cancel();
    await doctor.undo();
    expect([await held(), await clinic.afterDelay()]).toEqual([[], []]);
    await doctor.redo();
    expect(await offerMail()).toHaveSize(1);
    expect((await doctor.tryUndo()).body.code).toBe('held');
    expect(await held()).toEqual(['Anna 10:00']);
  });

  it('gives an offer back to its patient when the slip that spoiled it is undone', async () => {
    const later = await clinic.book(doctor, anna, at('16:00', '17:00'));
    const entry = await anna.post('/waitlist', { patientId: anna.id, appointmentId: later.id });
    await join(ben, { timeTo: '12:00' });
    await cancel();
    const link = clinic.follow((await offerMail())[0]);
    for (const slip of [
      () => clinic.manager.post(`/appointments/${later.id}/cancel`),
      () => clinic.manager.must('DELETE', `/waitlist/${entry.id}`),
      () => clinic.manager.post('/blocks', { ...at('10:00', '11:00'), title: 'Closed' }),
      () => answer(clinic.manager, 'accept'),
    ]) {
      await slip();
      await clinic.manager.undo();
      expect([
        await held(),
        await clinic.afterDelay(),
        (await link.get('/link')).offer.state,
      ]).toEqual([['Anna 10:00'], [], 'open']);
    }
  });

  it('offers nothing for a free slot that was booked for a moment by mistake', async () => {
    await join(anna);
    await clinic.book(doctor, ben, at('15:00', '16:00'));
    await clinic.manager.undo();
    expect(await held()).toEqual([]);
    await clinic.manager.redo();
    await clinic.afterDelay();
    await clinic.manager.undo();
    expect(await held()).toEqual(['Anna 15:00']);
  });

  it('takes an ordinary booking into the offered time as acceptance', async () => {
    await join(anna);
    await cancel();
    await doctor.post('/appointments', {
      resourceId: doctor.id,
      patientId: anna.id,
      ...at('10:00', '11:00'),
    });
    expect([await held(), await anna.list('/waitlist')]).toEqual([[], []]);
    await doctor.undo();
    expect(await held()).toEqual(['Anna 10:00']);
  });

  it('lets no hold run out overnight', async () => {
    await join(anna);
    const ends = [];
    for (const time of ['01T19:00', '02T20:00', '03T23:00']) {
      clinic.setTime(`2027-03-${time}`);
      await clinic.configure({ noticeDelaySeconds: 0 });
      const { id } = await doctor.post('/slots', {
        resourceId: doctor.id,
        ...at(`2${ends.length}:00`, `2${ends.length}:30`),
      });
      ends.push((await anna.list('/waitlist/offers'))[0].expiresAt.slice(8, 16));
      await answer(anna, 'decline');
      await doctor.must('DELETE', `/slots/${id}`);
    }
    expect(ends).toEqual(['01T21:00', '03T09:00', '04T10:00']);
  });

  it('passes a slot on after a decline or silence, and at last to the public', async () => {
    await join(anna);
    await join(ben);
    await cancel();
    await offerMail();
    await answer(anna, 'decline');
    expect((await offerMail()).map(({ recipient }) => recipient)).toEqual([ben.email]);
    const [offer] = await ben.list('/waitlist/offers');
    clinic.now += 2 * HOUR - 1;
    await clinic.sendMail();
    expect(await held()).toEqual(['Ben 10:00']);
    clinic.now += 1;
    expect(await ben.outcome('POST', `/waitlist/offers/${offer.id}/accept`)).toBe(
      '409 offer-closed',
    );
    await clinic.sendMail();
    expect([await held(), await isPublic(slots[1])]).toEqual([[], true]);
    expect(await clinic.manager.list('/waitlist')).toHaveSize(2);
  });

  it('releases the later appointment of someone who accepts, and offers that on', async () => {
    const later = await clinic.book(doctor, anna, at('16:00', '17:00'));
    const latest = await clinic.book(doctor, owner, at('17:00', '18:00'));
    await anna.post('/waitlist', { patientId: anna.id, appointmentId: later.id });
    await cancel(latest);
    expect(await held()).toEqual([]);
    await join(ben);
    await cancel();
    await offerMail();
    expect((await anna.list('/waitlist/offers'))[0].replacesStart).toBe(later.start);
    expect(await answer(anna, 'accept')).toEqual(
      jasmine.objectContaining({ id: later.id, start: slots[1].start }),
    );
    expect(await held()).toEqual(['Ben 16:00']);

    await anna.undo();
    expect(await held()).toEqual(['Anna 10:00']);
    expect((await anna.get(`/appointments/${later.id}`)).start).toBe(later.start);
    expect(await anna.list('/waitlist')).toHaveSize(1);
    expect(
      (await clinic.manager.list(`/reports/weeks?from=${MONDAY}&to=${TUESDAY}`))[0].refilled,
    ).toBe(0);
  });

  const routes = {
    'a move': () => doctor.post(`/appointments/${visit.id}/move`, at('20:00', '21:00')),
    'a patient’s reschedule': () =>
      owner.post(`/appointments/${visit.id}/reschedule`, { slotId: slots[5].id }),
    'an undone booking': () => clinic.manager.undo(),
    'a closure that is removed': async () => {
      const { id } = await clinic.manager.post('/blocks', {
        ...at('10:00', '11:00'),
        title: 'Closed',
      });
      await cancel();
      expect(await held()).toEqual([]);
      await clinic.manager.must('DELETE', `/blocks/${id}`);
    },
    'generated slots': async () => {
      const other = await clinic.addDoctor();
      await clinic.fillMonday(other);
    },
  };
  for (const [name, free] of Object.entries(routes)) {
    it(`offers a slot that is freed by ${name}`, async () => {
      await join(anna, { resourceId: undefined, timeFrom: '10:00' });
      await free();
      expect(await held()).toEqual(['Anna 10:00']);
    });
  }

  it('passes over everyone whom the slot does not suit', async () => {
    await clinic.configure({ maxOpenRequests: 20 });
    const colleague = await clinic.addDoctor();
    const [own, other] = [
      await clinic.manager.post('/departments', { name: 'Own' }),
      await clinic.manager.post('/departments', { name: 'Other' }),
    ];
    await clinic.manager.must('PATCH', `/resources/${doctor.id}`, { departmentId: own.id });
    const long = await clinic.manager.post('/visit-types', { name: 'Long', minutes: 300 });
    for (const wish of [
      { resourceId: colleague.id },
      { resourceId: undefined, departmentId: other.id },
      { from: TUESDAY, to: '2027-03-10' },
      { timeFrom: '10:01' },
      { timeTo: '10:00' },
      { visitTypeId: long.id },
    ]) {
      await join(anna, wish);
    }
    await join(owner);
    const busy = await clinic.addPatient('Busy');
    await clinic.book(colleague, busy, at('10:30', '11:30'));
    await join(busy);
    await join(ben, {
      resourceId: undefined,
      departmentId: own.id,
      timeFrom: '10:00',
      timeTo: '10:01',
    });
    await cancel();
    expect(await held()).toEqual(['Ben 10:00']);
  });

  it('holds all the slots of a long visit', async () => {
    const long = await clinic.manager.post('/visit-types', { name: 'Long', minutes: 120 });
    await join(anna, { visitTypeId: long.id });
    await join(ben);
    await cancel();
    expect(await held()).toEqual(['Anna 09:00']);
    expect((await clinic.slotsOf(doctor)).slice(0, 3).map(({ status }) => status)).toEqual([
      'held',
      'held',
      'free',
    ]);
  });

  it('never offers one slot twice, or two to one entry, under simultaneous cancellations', async () => {
    const visits = [visit];
    for (const hour of [11, 12, 14, 15])
      visits.push(await clinic.book(doctor, owner, at(`${hour}:00`, `${hour + 1}:00`)));
    const cleo = await clinic.addPatient('Cleo');
    for (const who of [anna, ben, cleo]) await join(who);
    const outcomes = await Promise.all(
      visits.flatMap(({ id }) =>
        [doctor, owner].map((who) => who.outcome('POST', `/appointments/${id}/cancel`)),
      ),
    );
    expect(outcomes.filter((outcome) => outcome === '200')).toHaveSize(5);
    const offers = await clinic.manager.list('/waitlist/offers');
    expect(offers.map(({ patientName }) => patientName).sort()).toEqual(['Anna', 'Ben', 'Cleo']);
    expect(new Set(offers.map(({ slotId }) => slotId))).toHaveSize(3);
    expect(await offerMail()).toHaveSize(3);
  });

  it('withdraws an offer when its time is blocked, or its patient leaves', async () => {
    const entry = await join(anna);
    await join(ben);
    await cancel();
    const [mail] = await offerMail();
    await doctor.post('/blocks', {
      resourceId: doctor.id,
      ...at('10:00', '11:00'),
      title: 'Meeting',
    });
    expect([await held(), (await clinic.follow(mail).get('/link')).offer.state]).toEqual([
      [],
      'withdrawn',
    ]);
    await doctor.undo();
    expect(await held()).toEqual(['Anna 10:00']);
    await anna.must('DELETE', `/waitlist/${entry.id}`);
    expect(await held()).toEqual(['Ben 10:00']);
  });

  it('keeps an offered slot when its generation is undone, until its doctor releases it', async () => {
    await join(anna, { from: TUESDAY, to: '2027-03-10' });
    await join(ben, { from: TUESDAY, to: '2027-03-10', timeTo: '10:00' });
    await doctor.post('/slots/generate', {
      resourceIds: [doctor.id],
      from: TUESDAY,
      to: '2027-03-10',
    });
    await doctor.undo();
    expect(await held()).toEqual([]);
    await doctor.redo();
    await offerMail();
    expect((await doctor.undo()).kept).toBe(1);
    const colleague = await clinic.addDoctor();
    expect(await colleague.list('/waitlist/offers')).toEqual([]);
    await answer(doctor, 'release');
    expect(await held()).toEqual([]);
    expect(
      (await clinic.slotsOf(doctor, TUESDAY, '2027-03-10')).map(({ status }) => status),
    ).toEqual(['free']);
  });

  it('offers nothing at short notice, and starts a hold only when its mail can go', async () => {
    await join(anna);
    clinic.setTime(`${MONDAY}T08:56`);
    await cancel();
    expect(await held()).toEqual([]);
    await doctor.post('/slots', { resourceId: doctor.id, ...at('20:00', '21:00') });
    await clinic.sentAt(`${MONDAY}T13:00`);
    expect((await anna.list('/waitlist/offers'))[0].expiresAt).toBe(`${MONDAY}T15:00:00+01:00`);
  });

  it('lets reception answer for a patient who has no address', async () => {
    const reception = await clinic.signIn('reception');
    const { id } = await reception.post('/patients', { name: 'Phone Only', phone: '01632 960001' });
    await reception.post('/waitlist', { patientId: id, ...day });
    await cancel();
    await clinic.afterDelay();
    expect((await reception.list('/calls')).map(({ kind }) => kind)).toEqual(['offer']);
    expect((await answer(reception, 'accept')).patientId).toBe(id);
    expect(await reception.list('/calls')).toEqual([]);
  });

  it('follows a patient through a merge', async () => {
    const [kept, duplicate] = [
      await clinic.manager.post('/patients', { name: 'Kept' }),
      await clinic.manager.post('/patients', { name: 'Duplicate' }),
    ];
    await clinic.manager.post('/waitlist', { patientId: duplicate.id, ...day });
    await cancel();
    await clinic.manager.post(`/patients/${kept.id}/merge`, { duplicateId: duplicate.id });
    expect(await held()).toEqual(['Kept 10:00']);
    await clinic.manager.undo();
    expect(await held()).toEqual(['Duplicate 10:00']);
  });

  it('refuses a wish that makes no sense, a repeat, and too many', async () => {
    await clinic.configure({ maxOpenRequests: 1 });
    await join(anna);
    const before = await clinic.snapshot();
    const tryTo = (wish) =>
      anna.outcome('POST', '/waitlist', {
        patientId: anna.id,
        resourceId: doctor.id,
        ...day,
        ...wish,
      });
    expect([
      await tryTo({ to: undefined }),
      await tryTo({ to: MONDAY }),
      await tryTo({ from: '2027-02-01', to: '2027-02-02' }),
      await tryTo({ from: '2027-12-01', to: '2027-12-02' }),
      await tryTo({ timeFrom: '12:00', timeTo: '09:00' }),
      await tryTo({ appointmentId: visit.id }),
      await tryTo({}),
      await tryTo({ timeFrom: '12:00' }),
    ]).toEqual([
      '422 invalid-input',
      '422 invalid-input',
      '409 in-the-past',
      '409 too-far-ahead',
      '422 invalid-input',
      '404 not-found',
      '409 already-exists',
      '409 too-many-open',
    ]);
    expect(await clinic.snapshot()).toEqual(before);
  });
});

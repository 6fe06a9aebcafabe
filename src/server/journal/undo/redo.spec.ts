import { DAY, HOUR } from '../../../contract/wall-clock.js';
import { outcomeOf } from '../../testing/caller.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('A redo', (clinic) => {
  let doctor, colleague, patient, desk, slots, type;
  const patch = (path, changes) => clinic.manager.must('PATCH', path, changes);
  const offline = () => patch(`/resources/${doctor.id}`, { online: false });
  const editType = (changes) => () => patch(`/visit-types/${type.id}`, changes);
  const setting = (changes) => () => clinic.configure(changes);
  const booked = () => clinic.book(doctor, patient, at('09:00', '10:00'), { visitTypeId: type.id });
  const booking = () => ({
    resourceId: doctor.id,
    patientId: patient.id,
    visitTypeId: type.id,
    ...at('14:00', '15:00'),
  });

  beforeEach(async () => {
    [doctor, colleague, patient] = [
      await clinic.addDoctor(),
      await clinic.addDoctor(),
      await clinic.addPatient(),
    ];
    desk = await clinic.addStaff('reception');
    slots = await clinic.fillMonday(doctor);
    type = await clinic.manager.post('/visit-types', {
      name: 'Review',
      minutes: 60,
      followUp: '1d',
    });
  });

  /** Each gives who acts, and the call. */
  const actions = {
    request: async () => [
      patient,
      `/slots/${slots[0].id}/request`,
      { patientId: patient.id, visitTypeId: type.id },
    ],
    reschedule: async () => [
      patient,
      `/appointments/${(await booked()).id}/reschedule`,
      { slotId: slots[2].id },
    ],
    'follow-up': async () => [
      patient,
      `/appointments/${(await booked()).id}/follow-up`,
      { slotId: slots[2].id },
    ],
    'waitlist entry': async () => [
      patient,
      '/waitlist',
      {
        patientId: patient.id,
        resourceId: doctor.id,
        visitTypeId: type.id,
        from: MONDAY,
        to: TUESDAY,
      },
    ],
    booking: async () => [desk, '/appointments', booking()],
    series: async () => [
      desk,
      '/series',
      { patientId: patient.id, visits: [booking(), { ...booking(), ...at('16:00', '17:00') }] },
    ],
    move: async () => [
      desk,
      `/appointments/${(await booked()).id}/move`,
      { resourceId: colleague.id, ...at('14:00', '15:00') },
    ],
    slot: async () => [
      await clinic.addStaff('manager'),
      '/slots',
      { resourceId: doctor.id, ...at('19:00', '20:00') },
    ],
    'accepted offer': async () => {
      await patient.post('/waitlist', { patientId: patient.id, to: TUESDAY });
      await doctor.post('/slots', { resourceId: doctor.id, ...at('19:00', '20:00') });
      await clinic.afterDelay();
      return [patient, `/waitlist/offers/${(await patient.list('/waitlist/offers'))[0].id}/accept`];
    },
  };
  const changes = {
    'the doctor is taken offline': offline,
    'a consent text is set': setting({ consentText: 'Terms' }),
    'a reason is required': setting({ reasonRequired: true }),
    'the horizon comes nearer': setting({ horizonDays: 2 }),
    'the type is archived': editType({ archived: true }),
    'the type is taken offline': editType({ online: false }),
    'only the colleague offers the type': () => editType({ resourceIds: [colleague.id] })(),
    'only the doctor offers the type': () => editType({ resourceIds: [doctor.id] })(),
    'the calendar is archived': () => clinic.manager.post(`/resources/${doctor.id}/archive`),
    'the offer lapses': async () => {
      clinic.now += 3 * HOUR;
      await clinic.sendMail();
    },
  };

  for (const [action, change, outcome] of [
    ['request', 'the doctor is taken offline', '404 not-found'],
    ['request', 'a consent text is set', '409 consent-required'],
    ['request', 'a reason is required', '422 invalid-input'],
    ['request', 'the horizon comes nearer', '409 too-far-ahead'],
    ['request', 'the type is taken offline', '404 not-found'],
    ['request', 'only the colleague offers the type', '409 not-offered'],
    ['reschedule', 'the doctor is taken offline', '409 not-offered'],
    ['reschedule', 'the horizon comes nearer', '409 too-far-ahead'],
    ['follow-up', 'the type is taken offline', '409 not-offered'],
    ['waitlist entry', 'a consent text is set', '409 consent-required'],
    ['waitlist entry', 'the doctor is taken offline', '404 not-found'],
    ['booking', 'the type is archived', '404 not-found'],
    ['series', 'only the colleague offers the type', '409 not-offered'],
    ['move', 'only the doctor offers the type', '409 not-offered'],
    ['slot', 'the calendar is archived', '409 archived'],
    ['accepted offer', 'the offer lapses', '409 offer-closed'],
  ]) {
    it(`of a ${action} is refused as a fresh one is, after ${change}`, async () => {
      const [person, path, body] = await actions[action]();
      await person.post(path, body);
      await person.undo();
      await person.redo();
      await person.undo();
      await changes[change]();
      const before = await clinic.snapshot();
      expect([outcomeOf(await person.tryRedo()), await person.outcome('POST', path, body)]).toEqual(
        [outcome, outcome],
      );
      expect(await clinic.snapshot()).toEqual(before);
    });
  }

  for (const action of ['request', 'follow-up']) {
    it(`of a ${action} waits or is confirmed by today’s setting`, async () => {
      await clinic.configure({ autoConfirm: true });
      const [, path, body] = await actions[action]();
      const { id } = await patient.post(path, body);
      for (const [autoConfirm, status] of [
        [false, 'waiting'],
        [true, 'confirmed'],
      ]) {
        await patient.undo();
        await clinic.configure({ autoConfirm });
        await patient.redo();
        expect((await patient.get(`/appointments/${id}`)).status).toBe(status);
      }
    });
  }

  it('of a request is refused once its type has another length', async () => {
    await patient.request(slots[0], { visitTypeId: type.id });
    await patient.undo();
    await editType({ minutes: 120 })();
    expect(outcomeOf(await patient.tryRedo())).toBe('409 changed-since');
  });

  it('of a merge leaves no visit behind on the duplicate', async () => {
    const duplicate = await desk.post('/patients', { name: 'Twin Sample' });
    await desk.post(`/patients/${patient.id}/merge`, { duplicateId: duplicate.id });
    await desk.undo();
    await clinic.book(doctor, duplicate, at('09:00', '10:00'));
    clinic.now += 30 * DAY;
    expect(outcomeOf(await desk.tryRedo())).toBe('409 changed-since');
  });

  it('or an undo is refused for the role, before it says what has changed', async () => {
    const { id } = (await colleague.get('/session')).account;
    await patch(`/staff/${id}`, { role: 'manager' });
    const visit = await booked();
    await colleague.post(`/appointments/${visit.id}/move`, at('10:00', '11:00'));
    const entry = await colleague.post('/waitlist', { patientId: patient.id, to: TUESDAY });
    await colleague.must('PATCH', `/patients/${patient.id}`, { name: 'Renamed Sample' });
    await colleague.undo();
    await patch(`/staff/${id}`, { role: 'doctor' });
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await clinic.manager.must('DELETE', `/waitlist/${entry.id}`);
    await patch(`/patients/${patient.id}`, { name: 'Third Sample' });

    const outcomes = [];
    for (const { id } of await colleague.list('/history'))
      for (const verb of ['undo', 'redo'])
        outcomes.push(await colleague.outcome('POST', `/history/${id}/${verb}`));
    expect(outcomes).toEqual(Array(6).fill('403 forbidden'));
  });
});

import { clockOf } from '../../../contract/wall-clock.js';
import { faultsIn } from '../../app/integrity/check.js';
import { outcomeOf } from '../../testing/caller.js';
import {
  addPatients,
  addRiverside,
  addRoom,
  addType,
  addWorking,
  copyBySql,
  MORNING,
  offeredTo,
  tryToBook,
} from '../../testing/practice.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('A visit that needs more', (clinic) => {
  let doctor, colleague, room, type, anna, ben, cal;
  const typed = () => ({ visitTypeId: type.id });
  const offered = (who = doctor) => offeredTo(anna, who, `visitTypeId=${type.id}`);
  const needs = (...lists) =>
    clinic.manager.send('PATCH', `/visit-types/${type.id}`, {
      needs: lists.map((list) => list.map(({ id }) => id)),
    });
  const othersOfVisit = async ({ id }) =>
    (await clinic.manager.get(`/appointments/${id}`)).otherResourceIds;

  beforeEach(async () => {
    const shifts = [{ ...MORNING, end: '10:30' }];
    [doctor, colleague] = [await addWorking(clinic, shifts), await addWorking(clinic, shifts)];
    room = await addRoom(clinic, 'Treatment room');
    type = await addType(clinic, { needs: [[room.id]] });
    [anna, ben, cal] = await addPatients(clinic, 3);
  });

  afterEach(async () => expect(await faultsIn(clinic.context)).toEqual([]));

  it('takes, moves and frees its room with it, and shows on the room’s calendar', async () => {
    const visit = await ben.request(colleague.slots[0], typed());
    expect(visit.otherResourceIds).toEqual([room.id]);
    expect(await offered()).toEqual(['09:30', '10:00']);
    expect(await offeredTo(anna, doctor)).toHaveSize(3);
    expect(await clinic.manager.list(`/appointments?resourceId=${room.id}`)).toEqual([
      jasmine.objectContaining({ id: visit.id }),
    ]);
    expect(outcomeOf(await tryToBook(clinic, room, anna, at('09:00', '09:30')))).toBe(
      '409 overlap',
    );

    await ben.post(`/appointments/${visit.id}/reschedule`, { slotId: colleague.slots[1].id });
    expect(await offered()).toEqual(['09:00', '10:00']);
    await ben.post(`/appointments/${visit.id}/cancel`);
    expect(await offered()).toHaveSize(3);
    await ben.undo();
    expect(await offered()).toEqual(['09:00', '10:00']);
  });

  it('is refused, by an undo and a squeeze-in too, while the room is taken', async () => {
    const visit = await ben.request(colleague.slots[0], typed());
    await ben.post(`/appointments/${visit.id}/cancel`);
    await anna.request(doctor.slots[0], typed());
    expect(outcomeOf(await ben.tryUndo())).toBe('409 slot-taken');
    const { body } = await tryToBook(clinic, colleague, cal, at('09:00', '09:30'), {
      ...typed(),
      squeezeIn: true,
    });
    expect([body.code, body.detail]).toEqual([
      'in-use',
      jasmine.stringContaining('needs Treatment room'),
    ]);
  });

  it('gives one room to one of many requests at once, and direct SQL cannot double-book it', async () => {
    const doctors = [doctor, colleague, await addWorking(clinic)];
    const answers = await Promise.all(
      [anna, ben, cal].map((one, index) =>
        one.send('POST', `/slots/${doctors[index].slots[0].id}/request`, {
          patientId: one.id,
          ...typed(),
        }),
      ),
    );
    expect(answers.map(outcomeOf).sort()).toEqual(['201', '409 slot-taken', '409 slot-taken']);

    const won = answers.find(({ status }) => status === 201).body;
    const rival = {
      resourceId: (await clinic.addDoctor()).id,
      patientId: (await clinic.addPatient()).id,
    };
    for (const values of [
      rival,
      { ...rival, squeezeIn: 1 },
      { ...rival, resourceId: room.id, otherResourceIds: '[]' },
    ])
      await expectAsync(copyBySql(clinic, won.id, values)).toBeRejectedWithError(
        /no_overlap_by_resource/,
      );
  });

  it('needs the room to be open and at its site, though staff may go outside its hours', async () => {
    const { id: siteId } = await addRiverside(clinic);
    const away = await addWorking(clinic, [{ ...MORNING, siteId }]);
    expect(await offered(away)).toEqual([]);
    const refusal = await tryToBook(clinic, away, ben, at('09:00', '09:30'), typed());
    expect(outcomeOf(refusal)).toBe('409 in-use');
    expect(refusal.body.detail).toBe('This visit needs Treatment room, which is at another site.');

    await clinic.manager.must('PATCH', `/resources/${room.id}`, {
      shifts: [{ ...MORNING, start: '10:00' }],
    });
    expect(await offered()).toEqual(['10:00']);
    expect(outcomeOf(await tryToBook(clinic, doctor, ben, at('09:00', '09:30'), typed()))).toBe(
      '201',
    );
  });

  it('takes a second person on their slots, who sees the visit and cannot change it', async () => {
    const nurse = await addWorking(clinic, [{ ...MORNING, start: '09:30' }]);
    await needs([room], [doctor, nurse]);
    expect(await offered()).toEqual(['09:30', '10:00']);
    const visit = await anna.request(doctor.slots[1], typed());
    expect(visit.otherResourceIds).toEqual([room.id, nurse.id]);
    expect(await offeredTo(ben, nurse)).not.toContain('09:30');

    expect((await nurse.list('/appointments')).map(({ id }) => id)).toEqual([visit.id]);
    expect(await nurse.outcome('GET', `/appointments/${visit.id}`)).toBe('200');
    expect(await nurse.outcome('POST', `/appointments/${visit.id}/cancel`)).toBe('404 not-found');
    expect(await colleague.list('/appointments')).toEqual([]);
  });

  it('has a room for each visit of a series, whose preview names the one that has none', async () => {
    const visitOn = (date) => ({
      resourceId: doctor.id,
      ...typed(),
      ...at('09:00', '09:30', date),
    });
    const inTheRoom = () =>
      clinic.manager.list(`/appointments?resourceId=${room.id}&status=confirmed`);
    await clinic.book(colleague, ben, at('09:00', '09:30', TUESDAY), typed());

    const pattern = { ...visitOn(MONDAY), patientId: anna.id, every: '1d', count: 2 };
    const [first, second] = (await clinic.manager.post('/series/preview', pattern)).items;
    expect([first.clash, second.clash]).toEqual([null, jasmine.stringContaining('Treatment room')]);
    const series = (last) => ({ patientId: anna.id, visits: [visitOn(MONDAY), last] });
    expect(await clinic.manager.outcome('POST', '/series', series(visitOn(TUESDAY)))).toBe(
      '409 in-use',
    );

    await clinic.manager.post(
      '/series',
      series({ ...visitOn(TUESDAY), ...second.alternatives[0] }),
    );
    expect(await inTheRoom()).toHaveSize(3);
    await clinic.manager.undo();
    expect(await inTheRoom()).toHaveSize(1);
  });

  it('can swap its room for a free one of the same list', async () => {
    const spare = await addRoom(clinic, 'Spare room');
    await needs([room, spare]);
    const visit = await anna.request(doctor.slots[0], typed());
    const swap = (id) =>
      doctor.outcome('PATCH', `/appointments/${visit.id}`, { otherResourceIds: [id] });
    expect(await swap(colleague.id)).toBe('422 invalid-input');
    expect(await swap(spare.id)).toBe('200');

    expect((await ben.request(colleague.slots[0], typed())).otherResourceIds).toEqual([room.id]);
    expect((await doctor.get(`/appointments/${visit.id}/needs`)).needs).toEqual([
      [
        { resourceId: room.id, free: false },
        { resourceId: spare.id, free: true },
      ],
    ]);
    expect(await swap(room.id)).toBe('409 in-use');
    expect(outcomeOf(await doctor.tryUndo())).toBe('409 in-use');
  });

  it('is to be rebooked when its room is blocked, and keeps its time if another room is free', async () => {
    const visit = await anna.request(doctor.slots[0], typed());
    const { affected } = await clinic.manager.post('/blocks', {
      resourceId: room.id,
      title: 'Cleaning',
      ...at('09:00', '10:00'),
    });
    expect(affected).toEqual([visit.id]);
    const proposal = async () => (await clinic.manager.list('/rebookings/proposals'))[0].proposal;
    expect(clockOf((await proposal()).start)).toBe('10:00');

    const spare = await addRoom(clinic, 'Spare room');
    await needs([room, spare]);
    await clinic.manager.post('/rebookings', {
      decisions: [{ appointmentId: visit.id, to: await proposal() }],
    });
    expect(await anna.get(`/appointments/${visit.id}`)).toEqual(
      jasmine.objectContaining({ start: visit.start, otherResourceIds: [spare.id] }),
    );
    expect(await clinic.manager.list('/rebookings')).toEqual([]);
  });

  it('leaves a room that is archived, unless it is the last of its list', async () => {
    const archive = (decisions = []) =>
      clinic.manager.send('POST', `/resources/${room.id}/archive`, { decisions });
    expect((await archive()).body.detail).toContain('Minor surgery needs Treatment room');
    const spare = await addRoom(clinic, 'Spare room');
    await needs([room, spare]);
    const visit = await anna.request(doctor.slots[0], typed());
    expect(outcomeOf(await archive())).toBe('409 in-use');

    const [{ proposal: to }] = (
      await clinic.manager.post('/rebookings/preview', { resourceId: room.id })
    ).items;
    await archive([{ appointmentId: visit.id, to }]);
    expect(await othersOfVisit(visit)).toEqual([spare.id]);
    expect((await needs([room])).body.errors).toEqual({
      'needs.0': jasmine.stringContaining('Treatment room is archived'),
    });
    await clinic.manager.undo();
    expect(await othersOfVisit(visit)).toEqual([room.id]);
  });

  it('is offered to the waitlist when only the room comes free, and the offer holds the room', async () => {
    const visit = await ben.request(colleague.slots[0], typed());
    const wish = { resourceId: doctor.id, from: MONDAY, to: `${MONDAY}T09:30`, ...typed() };
    await anna.post('/waitlist', { patientId: anna.id, ...wish });
    await cal.post('/waitlist', { patientId: cal.id, ...wish, resourceId: colleague.id });
    await clinic.afterDelay();
    await ben.post(`/appointments/${visit.id}/cancel`);
    await clinic.afterDelay();

    const offers = await clinic.manager.list('/waitlist/offers');
    expect(offers.map(({ patientId }) => patientId)).toEqual([anna.id]);
    expect(await offered(colleague)).not.toContain('09:00');
    expect((await anna.post(`/waitlist/offers/${offers[0].id}/accept`)).otherResourceIds).toEqual([
      room.id,
    ]);
  });

  it('is not redone once its type needs something else', async () => {
    await anna.request(doctor.slots[0], typed());
    await anna.undo();
    await needs([await addRoom(clinic, 'Spare room')]);
    expect(outcomeOf(await anna.tryRedo())).toBe('409 changed-since');
  });

  it('cannot be of a type that nobody could offer', async () => {
    expect(Object.keys((await needs([])).body.errors)).toEqual(['needs.0']);
    expect(Object.keys((await needs([{ id: 'none' }])).body.errors)).toEqual(['needs.0']);
    expect(Object.keys((await needs([room], [room])).body.errors)).toEqual(['needs']);
  });

  it('cannot be of a type whose room is where none of its doctors works', async () => {
    const { id: siteId } = await addRiverside(clinic);
    const away = await addWorking(clinic, [{ ...MORNING, siteId }]);
    const offerBy = (...people) =>
      clinic.manager.send('PATCH', `/visit-types/${type.id}`, {
        resourceIds: people.map(({ id }) => id),
      });
    expect((await offerBy(away)).body.errors).toEqual({
      'needs.0': 'Nobody who offers this type works at the site of Treatment room.',
    });
    expect(outcomeOf(await offerBy(away, doctor))).toBe('200');
  });
});

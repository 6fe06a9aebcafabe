import { clockOf, MINUTE } from '../../../contract/wall-clock.js';
import { faultsIn } from '../../app/integrity/check.js';
import { outcomeOf } from '../../testing/caller.js';
import {
  addPatients,
  addRoom,
  addType,
  addWorking,
  copyBySql,
  MORNING,
  offeredTo,
  tryToBook,
} from '../../testing/practice.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('A group slot', (clinic) => {
  let nurse, slot, patients;
  const fill = async (count, more = {}) => {
    const visits = [];
    for (const patient of patients.slice(0, count)) visits.push(await patient.request(slot, more));
    return visits;
  };
  const state = async () =>
    (await clinic.slotsOf(nurse)).map(
      ({ start, status, placesLeft }) => `${clockOf(start)} ${status} ${placesLeft}`,
    );
  const setPlaces = (places) =>
    clinic.manager.send('POST', '/slots/rules', {
      resourceIds: [nurse.id],
      from: MONDAY,
      to: TUESDAY,
      places,
    });
  const live = async () =>
    (await clinic.manager.list('/appointments?status=waiting,confirmed')).map(({ start }) =>
      clockOf(start),
    );

  beforeEach(async () => {
    nurse = await addWorking(clinic, [{ weekdays: [1], start: '09:00', end: '10:00', places: 4 }]);
    [slot] = nurse.slots;
    patients = await addPatients(clinic, 6);
  });

  afterEach(async () => expect(await faultsIn(clinic.context)).toEqual([]));

  it('is free while it has a place, and tells no patient of another', async () => {
    const [first] = await fill(3);
    expect(first.group).toEqual({ slotId: slot.id, places: 4 });
    expect(await state()).toEqual(['09:00 free 1', '09:30 free 4']);
    expect((await patients[0].list('/appointments')).map(({ id }) => id)).toEqual([first.id]);
    expect(
      await patients[0].outcome('POST', `/slots/${slot.id}/request`, { patientId: patients[0].id }),
    ).toBe('409 patient-busy');

    await patients[3].request(slot);
    expect(await state()).toEqual(['09:00 waiting 0', '09:30 free 4']);
    expect(await offeredTo(clinic.visitor, nurse)).toEqual(['09:30']);
    expect(
      (await tryToBook(clinic, nurse, patients[4], at('09:00', '09:30'))).body.detail,
    ).toContain('All 4 places');
  });

  it('gives a shorter visit the whole slot, takes no longer one, and shares its time with nothing else', async () => {
    const [short, long] = [
      await addType(clinic, { minutes: 5 }),
      await addType(clinic, { minutes: 60 }),
    ];
    expect((await fill(1, { visitTypeId: short.id }))[0].end).toBe(slot.end);
    await patients[0].undo();
    await patients[0].redo();
    expect(await offeredTo(clinic.visitor, nurse, `visitTypeId=${long.id}`)).toEqual([]);
    expect(outcomeOf(await tryToBook(clinic, nurse, patients[1], at('09:10', '09:20')))).toBe(
      '409 overlap',
    );
  });

  it('has four winners among fifty requests at once', async () => {
    await clinic.restart({ RATE_LIMIT: '0' });
    const crowd = [...patients, ...(await addPatients(clinic, 44))];
    const outcomes = await Promise.all(
      crowd.map((one) => one.outcome('POST', `/slots/${slot.id}/request`, { patientId: one.id })),
    );
    expect(outcomes.sort()).toEqual([...Array(4).fill('201'), ...Array(46).fill('409 slot-taken')]);
  });

  it('cannot be overfilled by direct SQL', async () => {
    const visits = await fill(4);
    const fifth = { patientId: patients[4].id };
    await expectAsync(copyBySql(clinic, visits[0].id, fifth)).toBeRejectedWithError(/check/i);
    await expectAsync(
      copyBySql(clinic, visits[0].id, { ...fifth, end: Date.parse(slot.end) - MINUTE }),
    ).toBeRejectedWithError(/no_overlap/);
    await expectAsync(
      clinic.db.updateTable('slots').set({ places: 3 }).execute(),
    ).toBeRejectedWithError(/keep_their_places/);

    // The seats that are left are the third and the fourth, and still no third patient fits in two places.
    for (const { id } of visits.slice(0, 2)) await nurse.post(`/appointments/${id}/cancel`);
    expect((await setPlaces(2)).status).toBe(200);
    await expectAsync(copyBySql(clinic, visits[3].id, fifth)).toBeRejectedWithError(
      /check|no_overlap/i,
    );
  });

  it('keeps as many places as are booked, and can begin as an ordinary booked slot', async () => {
    await setPlaces(1);
    await fill(1);
    await setPlaces(2);
    await patients[1].request(slot);
    expect((await setPlaces(1)).body.errors).toEqual({
      places: jasmine.stringContaining('Mon 8 Mar, 9:00 am has 2 places booked'),
    });
    expect(outcomeOf(await clinic.manager.tryUndo())).toBe('409 slot-booked');

    await setPlaces(4);
    const other = await addWorking(clinic, [{ ...MORNING, places: 2 }]);
    for (const one of patients.slice(2, 4)) await one.request(other.slots[0]);
    const { body } = await clinic.manager.send('PATCH', `/resources/${other.id}`, {
      shifts: [MORNING],
      redoSlots: true,
    });
    expect(body.errors).toEqual({ shifts: jasmine.stringContaining('2 places booked') });
  });

  it('refuses to merge two records that each have a place in it', async () => {
    const records = [];
    for (const name of ['Al Twice', 'Alan Twice']) {
      records.push(await clinic.manager.post('/patients', { name }));
      await clinic.book(nurse, records.at(-1), at('09:00', '09:30'));
    }
    const merge = { duplicateId: records[1].id };
    expect(await clinic.manager.outcome('POST', `/patients/${records[0].id}/merge`, merge)).toBe(
      '409 patient-busy',
    );
    expect(await live()).toEqual(['09:00', '09:00']);
  });

  it('lets an undo back in while any place is left', async () => {
    const [first, second] = await fill(4);
    await patients[0].post(`/appointments/${first.id}/cancel`);
    await patients[4].request(slot);
    expect(outcomeOf(await patients[0].tryUndo())).toBe('409 slot-taken');
    await nurse.post(`/appointments/${second.id}/decline`);
    expect(outcomeOf(await patients[0].tryUndo())).toBe('200');
  });

  it('offers each freed place to the waitlist', async () => {
    const visits = await fill(4);
    for (const one of patients.slice(4))
      await one.post('/waitlist', { patientId: one.id, from: MONDAY, to: `${MONDAY}T09:30` });
    await clinic.afterDelay();
    await nurse.post(`/appointments/${visits[0].id}/cancel`);
    expect((await state())[0]).toBe('09:00 held 0');
    expect(outcomeOf(await tryToBook(clinic, nurse, patients[0], at('09:00', '09:30')))).toBe(
      '409 held',
    );
    await nurse.post(`/appointments/${visits[1].id}/cancel`);
    await clinic.afterDelay();

    for (const one of patients.slice(4))
      await one.post(`/waitlist/offers/${(await one.list('/waitlist/offers'))[0].id}/accept`);
    expect(await live()).toHaveSize(4);
  });

  it('is cancelled whole by reception, and comes back whole', async () => {
    await fill(3);
    const reception = await clinic.signIn('reception');
    expect(
      (await reception.post(`/slots/${slot.id}/cancel-group`, { reason: 'No vaccine' })).items,
    ).toHaveSize(3);
    expect([await live(), await state()]).toEqual([[], ['09:30 free 4']]);
    await reception.undo();
    expect(await state()).toEqual(['09:00 free 1', '09:30 free 4']);
    await reception.redo();
    expect(await live()).toEqual([]);
  });

  it('moves whole, with its room, even over its own time', async () => {
    const room = await addRoom(clinic, 'Hall');
    const type = await addType(clinic, { needs: [[room.id]] });
    expect(
      (await fill(3, { visitTypeId: type.id })).map(({ otherResourceIds }) => otherResourceIds),
    ).toEqual(Array(3).fill([room.id]));
    await nurse.post(`/slots/${slot.id}/move-group`, at('09:10', '09:40'));
    expect([await live(), await state()]).toEqual([Array(3).fill('09:10'), ['09:10 free 1']]);
    await nurse.undo();
    expect(await state()).toEqual(['09:00 free 1', '09:30 free 4']);
    await nurse.redo();

    await patients[3].request({ id: slot.id });
    expect(outcomeOf(await nurse.tryUndo())).toBe('409 slot-booked');
  });

  it('joins another group if there are places for all, and otherwise stays', async () => {
    await fill(3);
    const others = [
      await patients[3].request(nurse.slots[1]),
      await patients[4].request(nurse.slots[1]),
    ];
    const move = () => nurse.send('POST', `/slots/${slot.id}/move-group`, at('09:30', '10:00'));
    expect((await move()).body.detail).toContain('All 4 places');
    expect(await state()).toEqual(['09:00 free 1', '09:30 free 2']);
    await patients[3].post(`/appointments/${others[0].id}/cancel`);
    await move();
    expect(await state()).toEqual(['09:30 waiting 0']);
    await nurse.undo();
    expect(await state()).toEqual(['09:00 free 1', '09:30 free 3']);
  });

  it('shares no room with another group', async () => {
    const type = await addType(clinic, { needs: [[(await addRoom(clinic, 'Hall')).id]] });
    const [visit] = await fill(1, { visitTypeId: type.id });
    const other = await addWorking(clinic, [{ ...MORNING, places: 4 }]);
    await patients[1].request(other.slots[0]);
    expect(await offeredTo(clinic.visitor, other, `visitTypeId=${type.id}`)).not.toContain('09:00');
    await expectAsync(
      copyBySql(clinic, visit.id, { resourceId: other.id, patientId: patients[2].id }),
    ).toBeRejectedWithError(/no_overlap/);
  });

  it('is rebooked into groups on a sick day, and keeps together through a change of zone', async () => {
    await fill(3);
    const { items } = await clinic.manager.post('/rebookings/preview', {
      resourceId: nurse.id,
      ...at('09:00', '09:30'),
    });
    expect(items.map(({ proposal }) => clockOf(proposal.start))).toEqual(Array(3).fill('09:30'));
    await clinic.manager.post('/clinic/time-zone', {
      timeZone: 'Europe/London',
      keep: 'clock-times',
    });
    expect(await state()).toEqual(['09:00 free 1', '09:30 free 4']);
    await clinic.manager.undo();
    expect(await live()).toEqual(Array(3).fill('09:00'));
  });
});

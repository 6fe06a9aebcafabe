import { HOUR } from '../../../contract/wall-clock.js';
import { describeClinic } from '../../testing/test-clinic.js';

describeClinic('The database itself', (clinic) => {
  let doctor, colleague, anna, ben;
  const span = (from, to) => ({ start: from * HOUR, end: to * HOUR });
  const insertSlot = (id, from, to, resourceId = doctor.id) =>
    clinic.db
      .insertInto('slots')
      .values({ id, version: 1, resourceId, ...span(from, to) })
      .execute();
  const insertAppointment = (id, from, to, more = {}) => {
    const row = {
      id,
      version: 1,
      resourceId: doctor.id,
      patientId: anna.id,
      status: 'confirmed',
      createdAt: 0,
    };
    return clinic.db
      .insertInto('appointments')
      .values({ ...row, ...span(from, to), ...more })
      .execute();
  };
  const update = (table, id, values) =>
    clinic.db.updateTable(table).set(values).where('id', '=', id).execute();
  const expectRefused = (statement, rule) =>
    expectAsync(statement).toBeRejectedWithError(new RegExp(rule));

  beforeEach(async () => {
    [doctor, colleague] = [await clinic.addDoctor(), await clinic.addDoctor()];
    [anna, ben] = [await clinic.addPatient(), await clinic.addPatient()];
  });

  it('refuses slots that overlap, by insert or by update', async () => {
    await insertSlot('first', 10, 12);
    await insertSlot('touching', 12, 13);
    await insertSlot('elsewhere', 10, 12, colleague.id);
    for (const [from, to] of [
      [9, 11],
      [11, 11.5],
      [9, 14],
      [10, 12],
    ]) {
      await expectRefused(insertSlot('rival', from, to), 'slots_no_overlap_by_resource');
    }
    await expectRefused(update('slots', 'touching', span(11, 13)), 'slots_no_overlap');
    await expectRefused(
      update('slots', 'elsewhere', { resourceId: doctor.id }),
      'slots_no_overlap',
    );
  });

  it('refuses live appointments that overlap for one doctor or one patient', async () => {
    await insertAppointment('first', 10, 34);
    for (const status of ['waiting', 'confirmed', 'arrived', 'completed', 'no-show']) {
      await expectRefused(
        insertAppointment('rival', 33, 35, { patientId: ben.id, status }),
        'no_overlap_by_resource',
      );
    }
    await expectRefused(
      insertAppointment('rival', 9, 11, { resourceId: colleague.id }),
      'no_overlap_by_patient',
    );
  });

  it('lets an appointment that holds no time overlap, but not come back to life there', async () => {
    await insertAppointment('first', 10, 11);
    for (const status of ['declined', 'expired', 'cancelled']) {
      await insertAppointment(status, 10, 11, { patientId: ben.id, status });
      await expectRefused(update('appointments', status, { status: 'waiting' }), 'no_overlap');
    }
  });

  it('refuses claims that overlap, but for different seats of a group and the kinds that may', async () => {
    let count = 0;
    const claim = (more) =>
      clinic.db
        .insertInto('claims')
        .values({
          resourceId: doctor.id,
          ownerId: `owner ${++count}`,
          kind: 'appointment',
          ...span(10, 11),
          ...more,
        })
        .execute();
    await claim({ seat: 1, places: 2 });
    await claim({ seat: 2, places: 2 });
    await expectRefused(claim({ seat: 2, places: 2 }), 'no_overlap_by_resource');
    await expectRefused(claim({ seat: 3, places: 2 }), 'CHECK|check');
    await expectRefused(insertAppointment('alone', 10, 11), 'no_overlap_by_resource');
    for (const kind of ['squeeze-in', 'outside']) await claim({ kind });

    // A room is a second claim of the same appointment.
    await insertAppointment('with a room', 12, 13);
    await claim({ ownerId: 'with a room', resourceId: colleague.id, ...span(12, 13) });
    await expectRefused(
      claim({ resourceId: colleague.id, seat: 1, places: 2, ...span(12, 13) }),
      'no_overlap_by_resource',
    );
  });

  it('refuses a span that is empty, or too long for the overlap rule to see', async () => {
    await expectRefused(insertSlot('empty', 10, 10), 'CHECK|check');
    await expectRefused(insertAppointment('long', 10, 35), 'CHECK|check');
  });
});

import { setTimeout } from 'node:timers/promises';
import { sql } from 'kysely';
import { HOUR } from '../../contract/wall-clock.js';
import { findAccount } from '../access/accounts/queries.js';
import { HOSTS } from '../app/demo/cast.js';
import { findResource } from '../directory/resources/queries.js';
import { insertMany } from '../platform/database/insert-many.js';
import { serially } from '../platform/database/transaction.js';
import { addBlock } from '../scheduling/blocks/edit.js';
import { bookingActions } from '../scheduling/booking/actions.js';
import { bookAppointment } from '../scheduling/booking/book.js';
import { changeStatus } from '../scheduling/booking/change-status.js';
import { findSlot } from '../scheduling/slots/queries.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../testing/test-clinic.js';
import { commit } from './commit.js';

describeClinic('Writes that meet', (clinic) => {
  let doctor, colleague, anna, ben, slots, actor;
  const book = (write, { id: resourceId }, { id: patientId }) =>
    bookAppointment(write, { resourceId, patientId, ...at('09:00:00', '10:00:00') });
  const waitsForLock = async () =>
    (
      await sql`select 1 from pg_locks join pg_database on oid = database where datname = current_database() and not granted`.execute(
        clinic.db,
      )
    ).rows.length > 0;

  /** Sends a request while another write is open, and lets that one finish only when the request waits for it or is answered. */
  async function during(about, operation, request: () => Promise<string>) {
    let outcome: Promise<string>;
    await commit(clinic.context, { actor, action: bookingActions.book, about }, async (write) => {
      await operation(write);
      let isAnswered = false;
      outcome ??= request().finally(() => (isAnswered = true));
      if (clinic.context.engine === 'postgres')
        while (!isAnswered && !(await waitsForLock())) await setTimeout(5);
    });
    return outcome;
  }

  beforeEach(async () => {
    [doctor, colleague] = [await clinic.addDoctor(), await clinic.addDoctor()];
    [anna, ben] = [await clinic.addPatient('Anna'), await clinic.addPatient('Ben')];
    slots = await clinic.fillMonday(doctor);
    actor = await findAccount(clinic.db, 'email', 'reception@clinic.example');
  });
  const request = (who) => () =>
    who.outcome('POST', `/slots/${slots[0].id}/request`, { patientId: who.id });

  it('on one calendar take turns', async () => {
    const about = { resources: [doctor.id], patients: [anna.id] };
    expect(await during(about, (write) => book(write, doctor, anna), request(ben))).toBe(
      '409 slot-taken',
    );
  });

  it('about one patient take turns', async () => {
    const about = { resources: [colleague.id], patients: [anna.id] };
    expect(await during(about, (write) => book(write, colleague, anna), request(anna))).toBe(
      '409 patient-busy',
    );
  });

  it('take turns even if one of them names too little', async () => {
    expect(
      await during({ patients: [anna.id] }, (write) => book(write, doctor, anna), request(ben)),
    ).toBe('409 slot-taken');
  });

  it('wait for a closure, which no constraint would catch', async () => {
    const close = (write) => addBlock(write, { title: 'Closed', ...at('08:00:00', '18:00:00') });
    actor = await findAccount(clinic.db, 'email', HOSTS.manager.email);
    expect(await during(undefined, close, request(ben))).toBe('409 slot-taken');
  });

  it('cannot archive a patient whose booking is under way', async () => {
    const about = { resources: [doctor.id], patients: [anna.id] };
    const archive = () =>
      clinic.manager.outcome('PATCH', `/patients/${anna.id}`, { archived: true });
    expect(await during(about, (write) => book(write, doctor, anna), archive)).toBe('409 in-use');
  });

  it('cannot offer a freed time to a patient who is being booked elsewhere for it', async () => {
    const visit = await clinic.book(doctor, ben, at('09:00', '10:00'));
    await anna.post('/waitlist', {
      patientId: anna.id,
      resourceId: doctor.id,
      from: MONDAY,
      to: TUESDAY,
    });
    const about = { resources: [colleague.id], patients: [anna.id] };
    const cancel = () => doctor.outcome('POST', `/appointments/${visit.id}/cancel`);
    expect(await during(about, (write) => book(write, colleague, anna), cancel)).toBe('200');
    expect(await clinic.manager.list('/waitlist/offers')).toEqual([]);
  });

  it('do not lose the turn of a patient whose offer ends while another time comes free', async () => {
    await clinic.fillMonday(colleague);
    const [first, second] = [
      await clinic.book(colleague, ben, at('11:00', '12:00')),
      await clinic.book(doctor, ben, at('10:00', '11:00')),
    ];
    await anna.post('/waitlist', { patientId: anna.id, from: MONDAY, to: TUESDAY });
    await colleague.post(`/appointments/${first.id}/cancel`);

    const [{ id }] = await clinic.manager.list('/waitlist/offers');
    const decline = () => clinic.manager.outcome('POST', `/waitlist/offers/${id}/decline`);
    expect(
      await during(
        { appointments: [second.id] },
        (write) => changeStatus(write, second.id, 'cancel', {}),
        decline,
      ),
    ).toBe('200');
    expect(
      (await clinic.manager.list('/waitlist/offers')).map(({ resourceId }) => resourceId),
    ).toEqual([doctor.id]);
  });

  it('send their statements in order, however soon one follows another', async () => {
    const hours = Array.from({ length: 12 }, (_, index) => index);
    await serially(clinic.context, async (db) => {
      for (const hour of hours) {
        const [id, start] = [`slot ${hour}`, hour * HOUR];
        // A read in flight makes the insert queue, and the pauses try each moment for the next to slip past it.
        const reading = findResource(db, doctor.id);
        await insertMany({ ...clinic.context, db }, 'slots', [
          { id, version: 1, resourceId: colleague.id, start, end: start + HOUR },
        ]);
        for (let pause = 0; pause < hour; pause++) await null;
        expect((await findSlot(db, id)).start).toBe(start);
        await reading;
      }
    });
  });

  it('fail whole, with the first reason, when a statement that nobody waited for fails', async () => {
    const before = await clinic.snapshot();
    for (const next of [() => undefined, (db) => findResource(db, doctor.id)]) {
      const writing = serially(clinic.context, async (db) => {
        const insert = (id) =>
          insertMany({ ...clinic.context, db }, 'slots', [
            { id, version: 1, resourceId: colleague.id, start: 0, end: HOUR },
          ]);
        await insert('first');
        await insert('rival');
        await next(db);
      });
      await expectAsync(writing).toBeRejectedWithError(/slots_no_overlap/);
    }
    expect(await clinic.snapshot()).toEqual(before);
  });
});

// Asks for a month's availability for a visit that needs one of five rooms, and for the same visit without.
import { sql } from 'kysely';
import { addDays, MINUTE } from '../src/contract/wall-clock.js';
import { roll } from '../src/server/app/demo/visits.js';
import { newPatientRow } from '../src/server/directory/patients/edit.js';
import { insertMany } from '../src/server/platform/database/insert-many.js';
import { scopeOf } from '../src/server/platform/scope/context.js';
import { newAppointmentRow } from '../src/server/scheduling/booking/book.js';
import { onEachEngine } from './engines.js';
import { type Bench, summarise, withServer } from './server.js';

const [DOCTORS, ROOMS, DAYS, ROUNDS, TARGET] = [10, 5, 30, 300, 3];
const SHIFTS = [{ weekdays: [1, 2, 3, 4, 5], start: '08:00', end: '18:00' }];
const SLOT = 10 * MINUTE;
/** Half of the slots are booked, and a visit takes a room if one is left and the throw is below this. */
const WITH_ROOM = 0.5;

async function fill({ call, context }: Bench) {
  const { time, now } = await scopeOf(context, null);
  const add = async (count: number, details: object) => {
    const ids = [];
    while (ids.length < count)
      ids.push(
        (
          await call('POST', 'resources', {
            name: `No. ${ids.length}`,
            slotMinutes: 10,
            shifts: SHIFTS,
            ...details,
          })
        ).id,
      );
    return ids;
  };
  const [doctors, rooms] = [
    await add(DOCTORS, { kind: 'doctor' }),
    await add(ROOMS, { kind: 'facility' }),
  ];
  const from = addDays(time.dateAt(now), 2);
  const range = { from, to: addDays(from, DAYS) };
  await call('POST', 'slots/generate', { resourceIds: doctors, ...range });

  const patients = doctors.map((_, index) => newPatientRow({ name: `Regular ${index}` }, null));
  const slots = await context.db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', 'in', doctors)
    .execute();
  const roomsTaken = new Map<number, number>();
  const visits = slots.flatMap(({ resourceId, start }) => {
    const doctor = doctors.indexOf(resourceId);
    if (roll(doctor, start) >= 0.5) return [];
    const taken = roomsTaken.get(start) ?? 0;
    const others = roll(start, doctor) < WITH_ROOM ? rooms.slice(taken, taken + 1) : [];
    roomsTaken.set(start, taken + others.length);
    const visit = {
      resourceId,
      start,
      end: start + SLOT,
      patientId: patients[doctor].id,
      visitTypeId: null,
      reason: '',
    };
    return {
      ...newAppointmentRow({ ...visit, status: 'confirmed' }, now),
      otherResourceIds: JSON.stringify(others),
    };
  });
  await insertMany(context, 'patients', patients);
  await insertMany(context, 'appointments', visits);
  if (context.engine === 'postgres') await sql`vacuum analyze`.execute(context.db);
  return { doctors, rooms, days: new URLSearchParams(range).toString() };
}

await onEachEngine(
  (engine) =>
    withServer(engine, async (bench) => {
      const { doctors, rooms, days } = await fill(bench);
      const typeWith = async (needs) =>
        `&visitTypeId=${(await bench.call('POST', 'visit-types', { name: 'Visit', minutes: 10, needs })).id}`;
      const queries = ['', await typeWith([]), await typeWith([rooms])];
      const rows = {};
      for (const path of ['availability/days', 'availability']) {
        const times = queries.map(() => []);
        for (let round = 0; round < ROUNDS; round++) {
          for (const [index, query] of queries.entries()) {
            const began = performance.now();
            await bench.call(
              'GET',
              `${path}?resourceId=${doctors[round % DOCTORS]}&${days}${query}`,
            );
            times[index].push(performance.now() - began);
          }
        }
        const [noType, plain, withRoom] = times.map((all) => summarise(all).median);
        rows[path] = {
          'no type, ms': noType,
          'plain type, ms': plain,
          'with a room, ms': withRoom,
          times: Number((withRoom / plain).toFixed(1)),
        };
      }
      console.log(engine);
      console.table(rows);
      return Object.values(rows).every(({ times }) => times <= TARGET);
    }),
  `A type that needs a room may cost at most ${TARGET} times a plain one.`,
);

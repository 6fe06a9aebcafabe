// Generates the same slots with nobody, 100 and 1,000 people on the waitlist, each time in a new clinic.
import { addDays, DAY } from '../src/contract/wall-clock.js';
import { newPatientRow } from '../src/server/directory/patients/edit.js';
import { newRow } from '../src/server/journal/write.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import { insertMany } from '../src/server/platform/database/insert-many.js';
import type { Span } from '../src/server/platform/database/tables.js';
import { scopeOf } from '../src/server/platform/scope/context.js';
import { onEachEngine } from './engines.js';
import { detailsOf } from './people.js';
import { type Bench, summarise, withServer } from './server.js';

const [DOCTORS, DAYS, SLOTS, ROUNDS] = [4, 44, 2_816, 5];
/** How many times as long as with nobody it may take. */
const TARGETS = { 0: 1, 100: 3, 1_000: 6 };
const SHIFTS = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: '09:00', end: '17:00' }];

/** A third wait for one doctor, a quarter for a long visit, and a fifth for afternoons. */
async function addWaiting(
  { context }: Bench,
  count: number,
  resourceIds: string[],
  typeId: string,
  range: Span,
) {
  const patients = Array.from({ length: count }, (_, index) =>
    newPatientRow(detailsOf(index), null),
  );
  await insertMany(context, 'patients', patients);
  await insertMany(
    context,
    'waitlist',
    patients.map(({ id: patientId }, index) =>
      newRow<'waitlist'>({
        ...range,
        patientId,
        resourceId: index % 3 === 0 ? resourceIds[index % DOCTORS] : null,
        visitTypeId: index % 4 === 0 ? typeId : null,
        timeFrom: index % 5 === 0 ? '13:00' : null,
        timeTo: null,
        departmentId: null,
        appointmentId: null,
        state: 'waiting',
        place: 1_000 + index,
        createdAt: 0,
      }),
    ),
  );
}

async function millisWith(engine: Engine, waiting: number) {
  return withServer(engine, async (bench) => {
    const { call, context } = bench;
    const { time, now } = await scopeOf(context, null);
    await call('PATCH', 'clinic', { noticeDelaySeconds: 3_600 });
    const resourceIds = [];
    for (let index = 0; index < DOCTORS; index++) {
      const doctor = { kind: 'doctor', name: `Dr ${index}`, slotMinutes: 30, shifts: SHIFTS };
      resourceIds.push((await call('POST', 'resources', doctor)).id);
    }
    const type = await call('POST', 'visit-types', { name: 'Long', minutes: 60 });
    const generate = async (firstDay: number) => {
      const from = addDays(time.dateAt(now), firstDay);
      const began = performance.now();
      const { created } = await call('POST', 'slots/generate', {
        resourceIds,
        from,
        to: addDays(from, DAYS),
      });
      if (created !== SLOTS) throw new Error(`It made ${created} slots.`);
      return performance.now() - began;
    };

    // The sample's own entries would get offers too. The first generation warms the server up.
    await context.db.updateTable('waitlist').set({ state: 'left' }).execute();
    await generate(200);
    await addWaiting(bench, waiting, resourceIds, type.id, { start: now, end: now + 100 * DAY });
    const millis = await generate(2);
    const offers = await context.db
      .selectFrom('offers')
      .select('id')
      .where('resourceId', 'in', resourceIds)
      .execute();
    if (offers.length !== waiting)
      throw new Error(`${waiting} people got ${offers.length} offers.`);
    return millis;
  });
}

await onEachEngine(async (engine) => {
  const sizes = Object.keys(TARGETS).map(Number);
  const times = sizes.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, waiting] of sizes.entries())
      times[index].push(await millisWith(engine, waiting));

  const medians = times.map((all) => summarise(all).median);
  const rows = sizes.map((waiting, index) => ({
    waiting,
    ms: Math.round(medians[index]),
    times: Number((medians[index] / medians[0]).toFixed(1)),
    target: TARGETS[waiting],
  }));
  console.log(engine);
  console.table(rows);
  return rows.every(({ times, target }) => times <= target);
}, 'The targets are in docs/performance.md.');

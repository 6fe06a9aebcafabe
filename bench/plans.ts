// Times the search for a five-step plan over HTTP against the real server, among 200,000 slots.
import { sql } from 'kysely';
import { addDays, MINUTE } from '../src/contract/wall-clock.js';
import { roll } from '../src/server/app/demo/visits.js';
import { newPatientRow } from '../src/server/directory/patients/edit.js';
import { newResourceRow } from '../src/server/directory/resources/rows.js';
import { batchesOf } from '../src/server/platform/database/batches.js';
import type { Engine } from '../src/server/platform/database/connect.js';
import { scopeOf } from '../src/server/platform/scope/context.js';
import type { AppointmentRow } from '../src/server/scheduling/appointments/table.js';
import { newAppointmentRow } from '../src/server/scheduling/booking/book.js';
import { newSlotRow, plannedSlot } from '../src/server/scheduling/slots/rows.js';
import type { SlotRow } from '../src/server/scheduling/slots/table.js';
import { onEachEngine } from './engines.js';
import { type Bench, summarise, withServer } from './server.js';

const [RESOURCES, DAYS, SLOTS_A_DAY] = [125, 100, 16];
const BOOKED = 0.8;
const REQUESTS = 100;
const TARGET_MILLIS = 100;

/** For each step, how many calendars offer it, and the wait before it in minutes. */
const CASES: Record<string, [number, number][]> = {
  'One calendar for each step': [
    [1, 0],
    [1, 0],
    [1, 0],
    [1, 0],
    [1, 0],
  ],
  'Rooms and departments': [
    [2, 0],
    [3, 0],
    [10, 60],
    [10, 0],
    [25, 0],
  ],
  'With two days for results': [
    [2, 0],
    [3, 0],
    [10, 2_880],
    [10, 0],
    [25, 0],
  ],
  'Any of 125 for each step': [
    [125, 0],
    [125, 0],
    [125, 0],
    [125, 0],
    [125, 0],
  ],
};

async function fill({ context }: Bench): Promise<{ resourceIds: string[]; today: string }> {
  const { db, time, now, engine } = await scopeOf(context, null);
  const today = time.dateAt(now);
  const resources = Array.from({ length: RESOURCES }, (_, index) =>
    newResourceRow({ kind: 'doctor', name: `Dr ${index}` }, null),
  );
  await db.insertInto('resources').values(resources).execute();
  for (const [index, { id: resourceId }] of resources.entries()) {
    const patient = newPatientRow({ name: `Regular ${index}` }, null);
    const slots: SlotRow[] = [];
    const visits: AppointmentRow[] = [];
    for (let count = 0; count < DAYS * SLOTS_A_DAY; count++) {
      const start =
        time.instantOf(`${addDays(today, 1 + Math.floor(count / SLOTS_A_DAY))}T09:00:00`) +
        (count % SLOTS_A_DAY) * 30 * MINUTE;
      const place = { resourceId, start, end: start + 30 * MINUTE };
      slots.push(newSlotRow(plannedSlot(time, place)));
      if (roll(index, count) < BOOKED)
        visits.push(
          newAppointmentRow(
            { ...place, patientId: patient.id, visitTypeId: null, status: 'confirmed', reason: '' },
            now,
          ),
        );
    }
    await db.insertInto('patients').values(patient).execute();
    for (const batch of batchesOf(slots)) await db.insertInto('slots').values(batch).execute();
    for (const batch of batchesOf(visits))
      await db.insertInto('appointments').values(batch).execute();
  }
  if (engine === 'postgres') await sql`vacuum analyze`.execute(db);
  return { resourceIds: resources.map(({ id }) => id), today };
}

function measure(engine: Engine): Promise<boolean> {
  return withServer(engine, async (bench) => {
    await bench.call('PATCH', 'clinic', { horizonDays: DAYS, reminderHours: [] });
    const { resourceIds, today } = await fill(bench);
    const patientId = (await bench.call('POST', 'patients', { name: 'Plan Sample' })).id;

    const results: Record<string, ReturnType<typeof summarise>> = {};
    for (const [name, wanted] of Object.entries(CASES)) {
      const steps = [];
      for (const [index, [count, waitMinutes]] of wanted.entries()) {
        const offeredBy = [...resourceIds, ...resourceIds].slice(index * 25, index * 25 + count);
        const type = await bench.call('POST', 'visit-types', {
          name,
          minutes: 30,
          resourceIds: offeredBy,
        });
        steps.push({ visitTypeId: type.id, minutes: 30, waitMinutes });
      }
      const { id } = await bench.call('POST', 'plan-templates', { name, steps });
      const times: number[] = [];
      for (let count = 0; count < REQUESTS; count++) {
        const began = performance.now();
        const found = await bench.call('POST', `plan-templates/${id}/search`, {
          patientId,
          from: addDays(today, count % 80),
        });
        times.push(performance.now() - began);
        if (found.steps.length !== 5) throw new Error(`${name} gave a wrong answer.`);
      }
      results[name] = summarise(times);
    }
    console.log(`\n${engine}, in milliseconds:`);
    console.table(results);
    return Object.values(results).every(({ p95 }) => p95 <= TARGET_MILLIS);
  });
}

await onEachEngine(measure, `Each plan must be found within ${TARGET_MILLIS} ms.`);

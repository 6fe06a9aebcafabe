import { sql } from 'kysely';
import { addDays, MINUTE } from '../src/contract/wall-clock.js';
import { HOSTS } from '../src/server/app/demo/cast.js';
import { openContext } from '../src/server/app/wiring/open-context.js';
import { editClinic } from '../src/server/directory/clinic/edit.js';
import { newPatientRow } from '../src/server/directory/patients/edit.js';
import { newResourceRow } from '../src/server/directory/resources/rows.js';
import { commit } from '../src/server/journal/commit.js';
import { newRow } from '../src/server/journal/write.js';
import { insertMany } from '../src/server/platform/database/insert-many.js';
import { writeInstallation } from '../src/server/platform/database/installation.js';
import { scopeOf } from '../src/server/platform/scope/context.js';
import { readSettings } from '../src/server/platform/settings/settings.js';
import { newAppointmentRow } from '../src/server/scheduling/booking/book.js';
import { newSlotRow, plannedSlot } from '../src/server/scheduling/slots/rows.js';
import { CLINIC_ZONE } from '../src/server/testing/server-process.js';
import { setupActions } from '../src/server/workflows/setup/actions.js';
import { addStaff } from '../src/server/workflows/staffing/invite.js';
import { detailsOf } from './people.js';

export interface Size {
  doctors: number;
  patients: number;
  days: number;
}

/** Each has 20 slots a day for each doctor, of which every second one is booked. */
export const USUAL: Size = { doctors: 20, patients: 2_000, days: 100 };
export const LARGE: Size = { doctors: 200, patients: 100_000, days: 250 };
const SLOTS_A_DAY = 20;
const SHIFTS = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: '08:00', end: '18:00' }];

/** Fills an empty database for the demo, which signs anyone in, without the demo's own sample. */
export async function buildClinic(env: Record<string, string>, size: Size) {
  const context = await openContext(readSettings(env, ''), 'demo');
  await writeInstallation(context.db, 'sample-until', '2199-01-01');
  const { result: accountId } = await commit(
    context,
    { actor: null, action: setupActions['set-up'] },
    async (write) => {
      await editClinic(write, {
        timeZone: CLINIC_ZONE,
        horizonDays: 366,
        noticeDelaySeconds: 3_600,
        reminderHours: [],
        maxOpenRequests: 1_000,
      });
      await addStaff(write, HOSTS.manager);
      return (await addStaff(write, HOSTS.doctor)).id;
    },
  );
  const { time, now } = await scopeOf(context, null);
  const firstDay = addDays(time.dateAt(now), 2);
  const doctors = Array.from({ length: size.doctors }, (_, index) =>
    newResourceRow(
      { kind: 'doctor', name: `Dr ${detailsOf(index).name}`, slotMinutes: 30, shifts: SHIFTS },
      index === 0 ? accountId : null,
    ),
  );
  const patients = Array.from({ length: size.patients }, (_, index) =>
    newPatientRow(detailsOf(index), null),
  );
  /** In the first 100 days. */
  const free: { id: string; doctor: number; day: number }[] = [];

  await context.db.transaction().execute(async (db) => {
    const database = { ...context, db };
    await insertMany(database, 'resources', doctors);
    await insertMany(database, 'patients', patients);
    // Each doctor has a meeting after hours every four weeks.
    const evening = (day: number) => time.instantOf(`${addDays(firstDay, day)}T18:00:00`);
    await insertMany(
      database,
      'blocks',
      doctors.flatMap(({ id: resourceId }, doctor) =>
        Array.from({ length: Math.ceil(size.days / 28) }, (_, index) => {
          const start = evening(index * 28 + (doctor % 28));
          return newRow<'blocks'>({
            resourceId,
            start,
            end: start + 60 * MINUTE,
            title: 'Meeting',
            note: '',
            privateTo: null,
            siteId: null,
            repeatId: null,
          });
        }),
      ),
    );
    let booked = 0;
    for (let day = 0; day < size.days; day++) {
      const morning = time.instantOf(`${addDays(firstDay, day)}T08:00:00`);
      const [slots, visits] = [[], []];
      for (let place = 0; place < SLOTS_A_DAY; place++) {
        for (const [doctor, { id: resourceId }] of doctors.entries()) {
          const span = {
            resourceId,
            start: morning + place * 30 * MINUTE,
            end: morning + (place + 1) * 30 * MINUTE,
          };
          slots.push(newSlotRow(plannedSlot(time, span)));
          if ((place + doctor + day) % 2 === 0) {
            const patientId = patients[booked++ % patients.length].id;
            visits.push(
              newAppointmentRow(
                { ...span, patientId, visitTypeId: null, status: 'confirmed', reason: '' },
                now,
              ),
            );
          } else if (day < USUAL.days) free.push({ id: slots.at(-1).id, doctor, day });
        }
      }
      await insertMany(database, 'slots', slots);
      await insertMany(database, 'appointments', visits);
    }
  });
  // Autovacuum would have done this by the time that a clinic had so much.
  if (context.engine === 'postgres') await sql`vacuum analyze`.execute(context.db);
  await context.db.destroy();
  return { firstDay, free, doctorIds: doctors.map(({ id }) => id) };
}

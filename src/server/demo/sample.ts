import { addDays, type DateRange, startOfWeek } from '../../contract/wall-clock.js';
import { insertAccount } from '../accounts/queries.js';
import type { Context } from '../context.js';
import { readInstallation, writeInstallation } from '../installation.js';
import { commit } from '../journal/commit.js';
import { newRow, type Write } from '../journal/write.js';
import { newPatientRow } from '../patients/add.js';
import { newResourceRow } from '../resources/add.js';
import { plannedSlots } from '../slots/plan.js';
import { splitByRoom } from '../slots/room.js';
import { takenTime } from '../slots/rules.js';
import { CLINIC_NAME, DEPARTMENTS, HOSTS, PATIENT_NAMES } from './cast.js';
import { bookSampleVisits } from './visits.js';

const WEEKS_BEHIND = 2;
/** Few enough to leave the manager empty weeks to fill. */
const WEEKS_AHEAD = 4;

/** Makes the sample clinic, or extends it so that its weeks still surround today. */
export async function keepSampleFresh(context: Context): Promise<void> {
  await commit(context, { actor: null, action: 'add-sample' }, async (write) => {
    const filledUntil = await readInstallation(write.db, 'sample-until');
    if (!filledUntil) await addPeople(write);

    const monday = startOfWeek(write.time.dateAt(write.now));
    const earliest = addDays(monday, -7 * WEEKS_BEHIND);
    const from = filledUntil && filledUntil > earliest ? filledUntil : earliest;
    const to = addDays(monday, 7 * WEEKS_AHEAD);
    if (from >= to) return;
    await addWeeks(write, { from, to });
    await writeInstallation(write.db, 'sample-until', to);
  });
}

async function addPeople(write: Write<null>): Promise<void> {
  await write.update('clinic', write.clinic, { name: CLINIC_NAME });
  await insertAccount(write, HOSTS.manager);
  await insertAccount(write, HOSTS.reception);

  for (const { name, doctors } of DEPARTMENTS) {
    const { id: departmentId } = await write.insert('departments', { name });
    for (const doctor of doctors) {
      const accountId = await insertAccount(write, { ...doctor, role: 'doctor' });
      const row = newResourceRow({ ...doctor, kind: 'doctor', departmentId }, accountId);
      await write.insertRows('resources', [row]);
    }
  }

  const others = PATIENT_NAMES.map((name, index) => {
    const birthDate = addDays('1950-01-01', (index * 7_919) % 25_000);
    // This range of numbers is set aside for fiction.
    const phone = `07700 900${String(index).padStart(3, '0')}`;
    return newPatientRow(
      { name, birthDate, phone, email: `patient${index + 1}@patient.example` },
      null,
    );
  });
  const host = newPatientRow(HOSTS.patient, await insertAccount(write, HOSTS.patient));
  await write.insertRows('patients', [host, ...others]);
}

async function addWeeks(write: Write<null>, range: DateRange): Promise<void> {
  const names = DEPARTMENTS.flatMap(({ doctors }) => doctors.map((doctor) => doctor.name));
  const doctors = await write.db
    .selectFrom('resources')
    .selectAll()
    .where('name', 'in', names)
    .execute();
  const planned = [...plannedSlots(write.time, doctors, range)];
  const slots = splitByRoom(planned, await takenTime(write.db, planned)).fitting.map(
    newRow<'slots'>,
  );
  await write.insertRows('slots', slots);
  await bookSampleVisits(write, doctors, slots);
}

/** A general practice in the middle of a full morning, whatever the real day and hour. */
import { addDays, HOUR, MINUTE } from '../../contract/wall-clock.js';
import { HOSTS } from '../app/demo/cast.js';
import { openContext } from '../app/wiring/open-context.js';
import { editClinic } from '../directory/clinic/edit.js';
import { newPatientRow } from '../directory/patients/edit.js';
import { newResourceRow } from '../directory/resources/rows.js';
import { commit } from '../journal/commit.js';
import { newRow } from '../journal/write.js';
import { insertMany } from '../platform/database/insert-many.js';
import { writeInstallation } from '../platform/database/installation.js';
import { scopeOf } from '../platform/scope/context.js';
import { readSettings } from '../platform/settings/settings.js';
import { newAppointmentRow } from '../scheduling/booking/book.js';
import { newSlotRow, plannedSlot } from '../scheduling/slots/rows.js';
import { setupActions } from '../workflows/setup/actions.js';
import { addStaff } from '../workflows/staffing/invite.js';

const GIVEN =
  `Margaret Christopher Aisha Tom Elizabeth Mohammed Priya Oliver Siobhan Kwame Ana Benjamin
  Charlotte Wei Katarzyna Dai Ingrid Rafael Yasmin Frederick Josephine Lars Noor Alexandra Hugh`.split(
    /\s+/,
  );
const FAMILY =
  `Sample Placeholder Example Testerson Specimen Madeup Fictional Standin Mockett Dummett
  Pretend Invented Imaginary Nobody Template`.split(/\s+/);
const TREES = 'Ash Birch Cedar Damson Elm Fir Gorse Holly Ivy Juniper Larch Maple'.split(' ');
const REASONS = ['Cough', 'Repeat prescription', 'Back pain', 'Blood test results', ''];
const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
const DAYS_WITH_SLOTS = 15;

export interface Practice {
  gps?: number;
  nurses?: number;
  slotMinutes?: number;
  /** The hour that the clinic's clock shows. */
  hour?: number;
  /** The hours of the morning's and the afternoon's shift. */
  shifts?: [number, number][];
  /** One in so many of the afternoon's slots is booked. The morning has none free. */
  afternoonEvery?: number;
}

/** The signs of the Etc zones are the reverse of their offsets. */
function zoneWhereItIs(hour: number) {
  const ahead = ((hour - new Date().getUTCHours() + 36) % 24) - 12;
  return ahead === 0 ? 'UTC' : `Etc/GMT${ahead > 0 ? '-' : '+'}${Math.abs(ahead)}`;
}

function clockAt(hour: number) {
  return `${String(hour).padStart(2, '0')}:00`;
}

/** Fills an empty database for the demo, which signs anyone in. Its doctor is Dr Ash. */
export async function buildFullDay(env: Record<string, string>, practice: Practice = {}) {
  const { gps = 5, nurses = 2, slotMinutes = 10, hour = 10, afternoonEvery = 3 } = practice;
  const {
    shifts = [
      [8, 12],
      [14, 17],
    ],
  } = practice;
  const context = await openContext(readSettings(env, ''), 'demo');
  await writeInstallation(context.db, 'sample-until', '2199-01-01');
  const timeZone = zoneWhereItIs(hour);
  const setUp = { actor: null, action: setupActions['set-up'] };
  const { result: accountId } = await commit(context, setUp, async (write) => {
    await editClinic(write, {
      ...{ name: 'Sample Practice', address: '1 Main Street', phone: '01632 960001' },
      ...{ timeZone, noticeDelaySeconds: 0, reminderHours: [] },
    });
    await addStaff(write, HOSTS.manager);
    await addStaff(write, HOSTS.reception);
    return (await addStaff(write, HOSTS.doctor)).id;
  });
  const { time, now } = await scopeOf(context, null);
  const today = time.dateAt(now);

  const isSmall = gps + nurses === 1;
  const departments = isSmall
    ? []
    : ['GPs', 'Nurses'].map((name) => newRow<'departments'>({ name }));
  const riverside = newRow<'sites'>({
    name: 'Riverside',
    address: '2 River Walk',
    phone: '',
    directions: '',
    archived: 0,
  });
  const clinicians = Array.from({ length: gps + nurses }, (_, index) => {
    const isGp = index < gps;
    const tree = TREES[index % TREES.length] + (index < TREES.length ? '' : 'wood');
    const siteId = index === 4 ? riverside.id : 'main';
    const details = {
      kind: 'doctor' as const,
      name: `${isGp ? 'Dr' : 'Nurse'} ${tree}`,
      title: isSmall ? '' : isGp ? 'GP' : 'Nurse',
      departmentId: departments[isGp ? 0 : 1]?.id,
      slotMinutes,
      shifts: shifts.map(([start, end]) => ({
        weekdays: EVERY_DAY,
        start: clockAt(start),
        end: clockAt(end),
        siteId,
      })),
    };
    return { row: newResourceRow(details, index === 0 ? accountId : null), siteId };
  });

  const [patients, slots, visits] = [[], [], []];
  const addVisit = (span) => {
    const number = patients.length;
    const name = `${GIVEN[number % GIVEN.length]} ${FAMILY[Math.floor(number / GIVEN.length + number) % FAMILY.length]}`;
    const details = {
      name,
      number: String(100_001 + number),
      birthDate: addDays('1940-01-01', (number * 397) % 29_000),
      phone: `07700 900${String(number % 1_000).padStart(3, '0')}`,
      // Every third patient can only be phoned.
      email: number % 3 === 0 ? null : `patient${number}@practice.example`,
    };
    patients.push(newPatientRow(details, null));
    const isOver = span.end <= now - slotMinutes * MINUTE;
    const status = isOver ? (number % 13 === 5 ? 'no-show' : 'completed') : 'confirmed';
    const booking = {
      ...span,
      status,
      patientId: patients[number].id,
      visitTypeId: null,
      reason: REASONS[number % REASONS.length],
    };
    visits.push(newAppointmentRow(booking, now - 72 * HOUR));
  };
  for (let day = 0; day < DAYS_WITH_SLOTS; day++)
    for (const [index, { row, siteId }] of clinicians.entries())
      for (const [from, to] of shifts) {
        const first = time.instantOf(`${addDays(today, day)}T${clockAt(from)}:00`);
        for (let place = 0; place < ((to - from) * 60) / slotMinutes; place++) {
          const start = first + place * slotMinutes * MINUTE;
          const span = { resourceId: row.id, siteId, start, end: start + slotMinutes * MINUTE };
          slots.push({ ...newSlotRow(plannedSlot(time, span)), siteId });
          if (day === 0 && (from < 12 || (place + index) % afternoonEvery === 0)) addVisit(span);
        }
      }

  await context.db.transaction().execute(async (db) => {
    const database = { ...context, db };
    if (clinicians.length > 4) {
      await db.updateTable('sites').set({ name: 'Main Street' }).execute();
      await insertMany(database, 'sites', [riverside]);
    }
    await insertMany(database, 'departments', departments);
    await insertMany(
      database,
      'resources',
      clinicians.map(({ row }) => row),
    );
    await insertMany(database, 'patients', patients);
    await insertMany(database, 'slots', slots);
    await insertMany(database, 'appointments', visits);
  });
  await context.db.destroy();
  return { today, timeZone, visits: visits.length };
}

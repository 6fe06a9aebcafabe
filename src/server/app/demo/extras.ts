/** What the sample needs besides slots and visits for every screen to have something to show. */
import {
  addDays,
  type DateRange,
  datesIn,
  DAY,
  type LocalDate,
} from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { newRow, type Write } from '../../journal/write.js';
import { addMessage } from '../../messaging/messages/store.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { HOSTS } from './cast.js';
import { roll } from './visits.js';

/** The leave lies over visits, which makes a list of appointments to rebook. */
export async function addSampleBlocks(write: Write<null>, monday: LocalDate): Promise<void> {
  const blocks = [
    { doctor: 'Dr Willow Demo', title: 'Training course', day: 8, from: '09:00', to: '12:00' },
    {
      doctor: HOSTS.doctor.name,
      title: 'School visit',
      day: 9,
      from: '12:30',
      to: '13:30',
      isPrivate: true,
    },
    { doctor: HOSTS.doctor.name, title: 'Team meeting', day: 3, from: '13:00', to: '14:00' },
    { title: 'Closed for repainting', day: 26, from: '10:00', to: '14:00' },
  ];
  const resources = await write.db.selectFrom('resources').selectAll().execute();
  const rows = blocks.map(({ doctor, title, day, from, to, isPrivate }) => {
    const resource = resources.find(({ name }) => name === doctor);
    const at = (clock: string): number =>
      write.time.instantOf(`${addDays(monday, day)}T${clock}:00`);
    const privateTo = isPrivate ? (resource?.accountId ?? null) : null;
    return newRow<'blocks'>({
      resourceId: resource?.id ?? null,
      siteId: null,
      repeatId: null,
      title,
      note: '',
      privateTo,
      start: at(from),
      end: at(to),
    });
  });
  await write.insertRows('blocks', rows);
}

/** The daily measures that a server would have taken, had it been running. */
export async function addSampleWaits(
  { db, time, now }: Write<null>,
  resources: ResourceRow[],
  range: DateRange,
): Promise<void> {
  const samples = datesIn(range)
    .filter((date) => date < time.dateAt(now))
    .flatMap((date) =>
      resources.map(({ id, name }) => ({
        resourceId: id,
        date,
        days: Math.floor(roll(name, date) * 3 + roll(name) * 3),
      })),
    );
  if (samples.length === 0) return;
  await db
    .insertInto('waitSamples')
    .values(samples)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Two people wait for a dermatologist. */
export async function addSampleWaitlist(write: Write<null>): Promise<void> {
  const { db, now, time } = write;
  const doctor = await db
    .selectFrom('resources')
    .select('id')
    .where('name', '=', 'Dr Juniper Specimen')
    .executeTakeFirstOrThrow();
  const patients = await db
    .selectFrom('patients')
    .select('id')
    .where('number', 'is not', null)
    // A visit with that doctor would end their wait at once.
    .where(
      'id',
      'not in',
      db
        .selectFrom('appointments')
        .select('patientId')
        .where('resourceId', '=', doctor.id)
        .where('end', '>', now),
    )
    .orderBy('name')
    .limit(2)
    .execute();
  const entries = patients.map(({ id }, index) =>
    newRow<'waitlist'>({
      patientId: id,
      resourceId: doctor.id,
      departmentId: null,
      visitTypeId: null,
      appointmentId: null,
      start: now,
      end: time.instantOf(addDays(time.dateAt(now), 14)),
      timeFrom: index === 0 ? '14:00' : null,
      timeTo: null,
      state: 'waiting',
      place: index + 1,
      createdAt: now - (2 - index) * DAY,
    }),
  );
  await write.insertRows('waitlist', entries);
}

/** Marks reminders and expiry warnings as already sent, so that they do not flood the demo's inbox at the start. */
export async function addSampleMessages(
  { db, now }: Write<null>,
  visits: AppointmentRow[],
): Promise<void> {
  for (const { id: appointmentId, start, status, createdAt } of visits) {
    if (status === 'confirmed' && start > now && start < now + 2 * DAY) {
      await addMessage(db, {
        appointmentId,
        offerId: null,
        kind: 'reminder',
        formerStart: null,
        state: 'heard',
        createdAt: now,
        until: start,
      });
    } else if (status === 'waiting' && start < now + 2 * DAY) {
      await db
        .insertInto('requestClocks')
        .values({ appointmentId, since: createdAt, warnedAt: now })
        .execute();
    }
  }
}

/** An example of each kind of linked care, in whatever time the other sample visits have left. */
import { addDays, DAY, type LocalDate, MINUTE } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { toVisitType } from '../../directory/visit-types/queries.js';
import type { Row } from '../../journal/changes.js';
import { newRow, type Write } from '../../journal/write.js';
import { dueOnOf } from '../../scheduling/appointments/rules.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { careFrom, newAppointmentRow } from '../../scheduling/booking/book.js';
import { freePlaces } from '../../scheduling/free-time/places.js';
import { HOSTS, TREATMENT_ROOM } from './cast.js';

interface SampleVisit extends Partial<AppointmentRow> {
  patient: string;
  doctor: string;
  type: string;
  /** The first free time from here on is taken, unless `start` is given. */
  from?: number;
}

function named<T extends 'patients' | 'resources' | 'visitTypes'>(
  { db }: Write<null>,
  table: T,
  name: string,
): Promise<Row<T>> {
  return db
    .selectFrom<'patients' | 'resources' | 'visitTypes'>(table)
    .selectAll()
    .where('name', '=', name)
    .executeTakeFirstOrThrow();
}

/** Returns null if there is no free time. */
async function book(
  write: Write<null>,
  { patient, doctor, type: typeName, from = write.now, ...values }: SampleVisit,
): Promise<AppointmentRow | null> {
  const patientId = (await named(write, 'patients', patient)).id;
  const resource: ResourceRow = await named(write, 'resources', doctor);
  const type = toVisitType(await named(write, 'visitTypes', typeName));
  const need = {
    patientId,
    length: type.minutes * MINUTE,
    travelMinutes: values.travelMinutes ?? 0,
  };
  const start =
    values.start ??
    (await freePlaces(write, [resource], { start: from, end: from + 14 * DAY }, need))[0]?.start;
  if (start === undefined) return null;
  const claim = {
    patientId,
    resourceId: resource.id,
    visitTypeId: type.id,
    start,
    end: start + need.length,
  };
  const row = newAppointmentRow(
    { ...claim, status: 'confirmed', reason: '', ...careFrom(type), ...values },
    Math.min(write.now, start),
  );
  await write.insertRows('appointments', [{ ...row, dueOn: dueOnOf(write, row) }]);
  return row;
}

export async function addSampleCare(write: Write<null>, monday: LocalDate): Promise<void> {
  const { time, now } = write;
  const doctor = HOSTS.doctor.name;
  const soon = now + DAY / 2;

  // Before the sample's first week, where no other visit can be in the way.
  for (const [index, patient] of ['Otto Exemplar', 'Lena Notreal', HOSTS.patient.name].entries()) {
    const start = time.instantOf(
      `${addDays(monday, -42 + 7 * Math.floor(index / 2) + index)}T10:00:00`,
    );
    await book(write, { patient, doctor, type: 'Diabetes review', start, status: 'completed' });
  }
  await book(write, { patient: 'Hugo Imaginary', doctor, type: 'Diabetes review', from: soon });

  const room = await named(write, 'resources', TREATMENT_ROOM.name);
  await book(write, {
    patient: 'Priya Madeup',
    doctor,
    type: 'Minor surgery',
    from: soon,
    otherResourceIds: JSON.stringify([room.id]),
  });
  await addPlan(write, soon);

  const series = newRow<'chains'>({ kind: 'series', name: '', color: '#7a4fc0' });
  await write.insertRows('chains', [series]);
  for (let week = 0; week < 3; week++) {
    const visit = {
      patient: 'Finn Dummy',
      doctor: 'Dr Ash Placeholder',
      type: 'Consultation',
      reason: 'Physiotherapy',
    };
    await book(write, {
      ...visit,
      from: soon + week * 7 * DAY,
      chainId: series.id,
      chainPlace: week + 1,
    });
  }

  // The doctor's round is after their hours, and the team's on its next working day.
  const stops = ['Noor Nobody', 'Milo Standin', 'Elif Testcase'];
  for (const [index, patient] of stops.entries()) {
    const stop = {
      patient,
      type: 'Home visit',
      address: `${2 * index + 3} Made-up Lane\nExampleton`,
      travelMinutes: 15,
    };
    await book(write, {
      ...stop,
      doctor,
      start: time.instantOf(`${time.dateAt(now)}T18:30:00`) + index * 45 * MINUTE,
    });
    await book(write, {
      ...stop,
      doctor: 'Nursing team',
      from: time.instantOf(addDays(time.dateAt(now), 1)),
    });
  }
}

async function addPlan(write: Write<null>, from: number): Promise<void> {
  const plan = newRow<'chains'>({ kind: 'plan', name: 'Knee work-up', color: '#c2185b' });
  await write.insertRows('chains', [plan]);
  const steps = [
    { doctor: 'Lab', type: 'Blood test', waitMinutes: 0 },
    { doctor: 'X-ray room', type: 'X-ray', waitMinutes: 0 },
    { doctor: HOSTS.doctor.name, type: 'Consultation', waitMinutes: 30 },
  ];
  const booked: AppointmentRow[] = [];
  for (const step of steps) {
    const link = {
      chainId: plan.id,
      chainPlace: booked.length + 1,
      from: (booked.at(-1)?.end ?? from) + step.waitMinutes * MINUTE,
    };
    const row = await book(write, { ...step, ...link, patient: HOSTS.patient.name });
    if (row) booked.push(row);
  }
  const template = booked.map(({ visitTypeId, start, end, waitMinutes }) => ({
    resourceId: null,
    visitTypeId,
    minutes: (end - start) / MINUTE,
    waitMinutes,
  }));
  await write.insertRows('planTemplates', [
    newRow<'planTemplates'>({
      name: plan.name,
      color: plan.color,
      steps: JSON.stringify(template),
    }),
  ]);
}

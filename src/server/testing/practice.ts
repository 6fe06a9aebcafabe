/** Short ways to set up the kinds of calendar that a larger practice has. */
import { randomUUID } from 'node:crypto';
import { clockOf } from '../../contract/wall-clock.js';
import type { Caller } from './caller.js';
import { MONDAY, type TestClinic, TUESDAY } from './test-clinic.js';

export const MORNING = { weekdays: [1, 2], start: '09:00', end: '12:00' };
export const BOTH_DAYS = `from=${MONDAY}&to=2027-03-10`;

/** A doctor on 30-minute slots, with Monday and Tuesday filled. */
export async function addWorking(clinic: TestClinic, shifts: object[] = [MORNING], details = {}) {
  const doctor = await clinic.addDoctor({ slotMinutes: 30, shifts, ...details });
  await clinic.manager.post('/slots/generate', {
    resourceIds: [doctor.id],
    from: MONDAY,
    to: '2027-03-10',
  });
  return Object.assign(doctor, { slots: await clinic.slotsOf(doctor, MONDAY, '2027-03-10') });
}

export function addRoom(clinic: TestClinic, name: string, details = {}) {
  return clinic.manager.post('/resources', { kind: 'facility', name, online: false, ...details });
}

export function addType(clinic: TestClinic, details = {}) {
  return clinic.manager.post('/visit-types', { name: 'Minor surgery', minutes: 30, ...details });
}

export function addRiverside(clinic: TestClinic) {
  return clinic.manager.post('/sites', { name: 'Riverside', address: '2 Sample Quay' });
}

export async function addPatients(clinic: TestClinic, count: number) {
  const patients = [];
  while (patients.length < count) patients.push(await clinic.addPatient(`Pat ${patients.length}`));
  return patients;
}

/** The clock times that someone is offered on Monday. */
export async function offeredTo(who: Caller, doctor, query = '') {
  const slots = await who.list(
    `/availability?resourceId=${doctor.id}&from=${MONDAY}&to=${TUESDAY}&${query}`,
  );
  return slots.map(({ start }) => clockOf(start));
}

/** The answer to a booking by the manager, whether or not it succeeds. */
export function tryToBook(clinic: TestClinic, doctor, patient, span, more = {}) {
  return clinic.manager.send('POST', '/appointments', {
    resourceId: doctor.id,
    patientId: patient.id,
    ...span,
    ...more,
  });
}

/** Copies an appointment by direct SQL, with other values. */
export async function copyBySql({ db }: TestClinic, id: string, values) {
  const row = await db
    .selectFrom('appointments')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  return db
    .insertInto('appointments')
    .values({ ...row, id: randomUUID(), ...values })
    .execute();
}

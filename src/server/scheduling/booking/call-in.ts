import type { Appointment, StatusChange } from '../../../contract/schemas/appointments.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, Problem } from '../../platform/problems/problem.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';

/** Takes a patient out of the waiting room. The visit stays `arrived` until it is completed. */
export async function callIn(
  write: Write,
  id: string,
  { version }: StatusChange,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  assertVersion(row, version);
  if (row.status !== 'arrived')
    throw new Problem('illegal-status', 'Only a patient in the waiting room can be called in.');
  if (row.calledAt !== null)
    throw new Problem('illegal-status', 'This patient has already been called in.');
  return describeAppointment(write, await updateAppointment(write, row, { calledAt: write.now }));
}

import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, Problem } from '../../platform/problems/problem.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import { marked } from '../appointments/status-words.js';

/** The patient says that they will come. */
export async function attend(
  write: Write,
  id: string,
  { version }: { version?: number },
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  assertVersion(row, version);
  if (row.status !== 'confirmed')
    throw new Problem('illegal-status', `This appointment is ${marked(row.status)}.`);
  return describeAppointment(write, await updateAppointment(write, row, { attending: 1 }));
}

import type { Appointment, AppointmentEdit } from '../../contract/schemas/appointments.js';
import type { Write } from '../journal/write.js';
import { assertVersion } from '../problem.js';
import { describeAppointment, findAppointment } from './queries.js';
import { updateAppointment } from './rules.js';

export async function editAppointment(
  write: Write,
  id: string,
  { version, ...texts }: AppointmentEdit,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  assertVersion(row, version);
  return describeAppointment(write, await updateAppointment(write, row, texts));
}

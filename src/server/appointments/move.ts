import { runsCalendar } from '../../contract/permissions.js';
import type { Appointment, AppointmentMove } from '../../contract/schemas/appointments.js';
import { isOpen } from '../../contract/status.js';
import type { Write } from '../journal/write.js';
import { assertVersion, Problem } from '../problem.js';
import { assertResourcesExist } from '../resources/queries.js';
import { assertAhead } from '../time/ahead.js';
import { readSpan } from '../time/read-times.js';
import { describeAppointment, findAppointment } from './queries.js';
import { updateAppointment } from './rules.js';

/** Slots need no attention here: their status follows from what covers them. */
export async function moveAppointment(
  write: Write,
  id: string,
  input: AppointmentMove,
): Promise<Appointment> {
  const span = readSpan(write.time, input);
  const row = await findAppointment(write, id);
  const { resourceId = row.resourceId } = input;
  await assertResourcesExist(write.db, [resourceId]);
  if (!runsCalendar(write.actor, resourceId)) {
    throw new Problem(
      'forbidden',
      `Ask reception to move an appointment to another ${write.words.doctor}.`,
    );
  }
  assertVersion(row, input.version);
  if (!isOpen(row.status)) {
    throw new Problem('illegal-status', `An appointment that is marked ${row.status} cannot move.`);
  }
  assertAhead(write, span);
  return describeAppointment(write, await updateAppointment(write, row, { ...span, resourceId }));
}

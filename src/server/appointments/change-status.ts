import type { Appointment, StatusChange } from '../../contract/schemas/appointments.js';
import { canBecome, isLive, STATUS_AFTER, type StatusVerb } from '../../contract/status.js';
import type { Write } from '../journal/write.js';
import { assertVersion, Problem } from '../problem.js';
import { describeAppointment, findAppointment } from './queries.js';
import { updateAppointment } from './rules.js';

export async function changeStatus(
  write: Write,
  id: string,
  verb: StatusVerb,
  { reason = '', version }: StatusChange,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  const status = STATUS_AFTER[verb];
  assertVersion(row, version);
  if (!canBecome(row.status, status)) {
    throw new Problem(
      'illegal-status',
      row.status === status
        ? `This appointment is already marked ${status}.`
        : `An appointment that is marked ${row.status} cannot be marked ${status}.`,
    );
  }
  const statusReason = isLive(status) ? '' : reason;
  return describeAppointment(write, await updateAppointment(write, row, { status, statusReason }));
}

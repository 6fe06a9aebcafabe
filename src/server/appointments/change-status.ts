import type {
  Appointment,
  Confirmations,
  StatusChange,
} from '../../contract/schemas/appointments.js';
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
  if (verb === 'no-show' && row.start > write.now) {
    throw new Problem(
      'illegal-status',
      'Nobody can have missed an appointment that has not begun.',
    );
  }
  const statusReason = isLive(status) ? '' : reason;
  const arrivedAt = verb === 'arrive' ? write.now : row.arrivedAt;
  return describeAppointment(
    write,
    await updateAppointment(write, row, { status, statusReason, arrivedAt }),
  );
}

export async function confirmAll(write: Write, { items }: Confirmations): Promise<Appointment[]> {
  const confirmed: Appointment[] = [];
  for (const { id, version } of items)
    confirmed.push(await changeStatus(write, id, 'confirm', { version }));
  return confirmed;
}

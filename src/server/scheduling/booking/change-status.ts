import { runsCalendar } from '../../../contract/permissions.js';
import type {
  Appointment,
  Cancelling,
  Confirmations,
} from '../../../contract/schemas/appointments.js';
import { canBecome, isLive, STATUS_AFTER, type StatusVerb } from '../../../contract/status.js';
import { HOUR } from '../../../contract/wall-clock.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { stepsOf } from '../appointments/order.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import { marked } from '../appointments/status-words.js';
import type { AppointmentRow } from '../appointments/table.js';

/** Someone may come before midnight for a visit just after it. */
const EARLY_ARRIVAL = 2 * HOUR;

/** What is recorded of a visit must have been able to happen. */
export function assertDue({ now, time }: Scope, { status, start }: AppointmentRow): void {
  if (status === 'no-show' && start > now)
    throw new Problem(
      'illegal-status',
      'Nobody can have missed an appointment that has not begun.',
    );
  const isLaterDay = start > now + EARLY_ARRIVAL && time.dateAt(start) > time.dateAt(now);
  if (isLaterDay && (status === 'arrived' || status === 'completed'))
    throw new Problem(
      'illegal-status',
      `This appointment cannot be marked ${status} before its day. Move it to today first.`,
    );
}

export async function changeStatus(
  write: Write,
  id: string,
  verb: StatusVerb,
  { reason = '', version, later, cancelledBy: askedBy }: Cancelling,
  more: Partial<Pick<AppointmentRow, 'proposal'>> = {},
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  const status = STATUS_AFTER[verb];
  assertVersion(row, version);
  if (!canBecome(row.status, status)) {
    throw new Problem(
      'illegal-status',
      row.status === status
        ? `This appointment is already marked ${status}.`
        : `An appointment that is ${marked(row.status)} cannot be marked ${status}.`,
    );
  }
  assertDue(write, { ...row, status });
  if (verb === 'cancel' && later)
    await cancelLaterSteps(write, row, { reason, cancelledBy: askedBy });
  const statusReason = isLive(status) ? '' : reason;
  const canceller = write.actor.role === 'patient' ? 'patient' : askedBy;
  const cancelledBy = verb === 'cancel' ? canceller : undefined;
  const arrivedAt = verb === 'arrive' ? write.now : row.arrivedAt;
  return describeAppointment(
    write,
    await updateAppointment(write, row, { status, statusReason, cancelledBy, arrivedAt, ...more }),
  );
}

async function cancelLaterSteps(
  write: Write,
  { chainId, chainPlace }: AppointmentRow,
  why: Pick<Cancelling, 'reason' | 'cancelledBy'>,
): Promise<void> {
  const steps = (await stepsOf(write.db, [chainId])).get(chainId ?? '') ?? [];
  for (const [index, step] of steps.entries()) {
    if (step.chainPlace <= chainPlace || !canBecome(step.status, 'cancelled')) continue;
    if (write.actor.role !== 'patient' && !runsCalendar(write.actor, step.resourceId)) {
      throw new Problem(
        'forbidden',
        `Step ${index + 1} is on a colleague’s calendar. Ask reception to cancel it.`,
      );
    }
    await changeStatus(write, step.id, 'cancel', why);
  }
}

export async function confirmAll(write: Write, { items }: Confirmations): Promise<Appointment[]> {
  const confirmed: Appointment[] = [];
  for (const { id, version } of items)
    confirmed.push(await changeStatus(write, id, 'confirm', { version }));
  return confirmed;
}

import { runsCalendar } from '../../../contract/permissions.js';
import type { Appointment, AppointmentMove } from '../../../contract/schemas/appointments.js';
import { isOpen } from '../../../contract/status.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { assertOffers, findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import type { Write } from '../../journal/write.js';
import type { Db } from '../../platform/database/tables.js';
import { assertVersion, Problem } from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import type { AppointmentRow } from '../appointments/table.js';
import { assertAhead } from '../free-time/ahead.js';
import { assertMayMove, pushLater } from './push.js';

/** Slots need no attention here: their status follows from what covers them. */
export async function moveAppointment(
  write: Write,
  id: string,
  input: AppointmentMove,
): Promise<Appointment> {
  const [row, moved] = await planMove(write, id, input);
  await assertMayMove(write, { ...row, ...moved }, input.pushLater ?? false);
  if (input.pushLater) await pushLater(write, { ...row, ...moved });
  return describeAppointment(
    write,
    await updateAppointment(write, row, moved, { squeezeIn: input.squeezeIn }),
  );
}

/** The row as it is, and the values that the move gives it. */
export async function planMove(
  write: Write,
  id: string,
  input: AppointmentMove,
): Promise<[AppointmentRow, Partial<AppointmentRow>]> {
  const span = readSpan(write.time, input);
  const row = await findAppointment(write, id);
  const { resourceId = row.resourceId } = input;
  const resource = await findResource(write.db, resourceId);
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
  await assertCanTakeOver(write.db, row, resource);
  // Someone who is sent home from the waiting room has yet to arrive on the new day.
  const isSentHome =
    row.status === 'arrived' && write.time.dateAt(span.start) !== write.time.dateAt(row.start);
  const values = {
    ...span,
    resourceId,
    ...(isSentHome && { status: 'confirmed' as const, arrivedAt: null, calledAt: null }),
  };
  return [row, values];
}

export async function assertCanTakeOver(
  db: Db,
  row: AppointmentRow,
  resource: ResourceRow,
): Promise<void> {
  if (row.visitTypeId && resource.id !== row.resourceId)
    assertOffers(toVisitType(await findVisitType(db, row.visitTypeId)), resource);
}

import type { Appointment, Rescheduling } from '../../../contract/schemas/appointments.js';
import { canBecome } from '../../../contract/status.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import {
  assertVersion,
  fieldProblem,
  Problem,
  slotTaken,
} from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { assertBeforeCutoff, assertSelfService } from '../appointments/policy.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import type { AppointmentRow } from '../appointments/table.js';
import { assertAhead } from '../free-time/ahead.js';
import { assertFits, endAt } from '../free-time/fits.js';
import { needOf } from '../free-time/places.js';
import { findSlot } from '../slots/queries.js';

/**
 * Moves an appointment to a free slot of its own doctor, in one step. It keeps its length and its
 * status, so a patient never trades a confirmed time for a request that may be declined.
 */
export async function reschedule(
  write: Write,
  id: string,
  input: Rescheduling,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  assertVersion(row, input.version);
  await assertMayReschedule(write, row);

  const slot = await findSlot(write.db, input.slotId);
  assertVersion(slot, input.slotVersion);
  if (slot.resourceId !== row.resourceId)
    throw fieldProblem('slotId', `Choose a time with the same ${write.words.doctor}.`);
  assertAhead(write, slot);
  const need = await needOf(write, row);
  if (slot.start === row.start) throw slotTaken();
  await assertFits(write, await findResource(write.db, row.resourceId), slot, {
    ...need,
    movedId: id,
  });
  return describeAppointment(
    write,
    await updateAppointment(write, row, { start: slot.start, end: endAt(slot, need) }),
  );
}

export async function assertMayReschedule(scope: Scope, row: AppointmentRow): Promise<void> {
  if (!canBecome(row.status, 'cancelled')) {
    throw new Problem('illegal-status', `An appointment that is marked ${row.status} cannot move.`);
  }
  assertAhead(scope, row);
  assertBeforeCutoff(scope, row);
  await assertSelfService(scope, row);
}

import type { Appointment, Rescheduling } from '../../../contract/schemas/appointments.js';
import { canBecome } from '../../../contract/status.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import type { Write } from '../../journal/write.js';
import {
  assertVersion,
  fieldProblem,
  Problem,
  slotTaken,
} from '../../platform/problems/problem.js';
import { assertBeforeCutoff, assertSelfService } from '../appointments/policy.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import { assertAhead } from '../free-time/ahead.js';
import { longEnough } from '../free-time/openings.js';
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
  if (!canBecome(row.status, 'cancelled')) {
    throw new Problem('illegal-status', `An appointment that is marked ${row.status} cannot move.`);
  }
  assertAhead(write, row);
  assertBeforeCutoff(write, row);
  await assertSelfService(write, row);

  const slot = await findSlot(write.db, input.slotId);
  assertVersion(slot, input.slotVersion);
  if (slot.resourceId !== row.resourceId)
    throw fieldProblem('slotId', `Choose a time with the same ${write.words.doctor}.`);
  assertAhead(write, slot);
  const length = row.end - row.start;
  if ((await longEnough(write.db, [slot], length / MINUTE)).length === 0) throw slotTaken();
  return describeAppointment(
    write,
    await updateAppointment(write, row, { start: slot.start, end: slot.start + length }),
  );
}

import { runsCalendar } from '../../../contract/permissions.js';
import type { Appointment, WalkIn } from '../../../contract/schemas/appointments.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { shiftAt } from '../free-time/hours.js';
import { insertBooking, typeFor } from './book.js';

/** Books and checks in at once someone who is at the desk. It is squeezed in if the time is taken. */
export async function takeWalkIn(write: Write, input: WalkIn): Promise<Appointment> {
  const { resourceId, patientId, reason = '' } = input;
  const resource = await findResource(write.db, resourceId);
  if (!runsCalendar(write.actor, resourceId))
    throw new Problem('forbidden', 'You can take a walk-in on your own calendar only.');
  await findPatient(write, patientId);
  const type = await typeFor(write, input, resource);
  if (type && type.mode !== 'in-person')
    throw fieldProblem('visitTypeId', 'A walk-in is seen in person. Choose another type of visit.');

  const start = write.now - (write.now % MINUTE);
  const minutes =
    type?.minutes ?? shiftAt(write.time, resource, start)?.slotMinutes ?? resource.slotMinutes;
  return insertBooking(
    write,
    {
      ...{ resourceId, patientId, reason, start },
      end: start + minutes * MINUTE,
      visitTypeId: type?.id ?? null,
      status: 'arrived',
      arrivedAt: write.now,
    },
    { squeezeIn: true },
  );
}

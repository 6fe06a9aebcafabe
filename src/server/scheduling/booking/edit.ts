import { LIMITS } from '../../../contract/limits.js';
import type { Appointment, AppointmentEdit } from '../../../contract/schemas/appointments.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';

export async function editAppointment(
  write: Write,
  id: string,
  { version, ...changes }: AppointmentEdit,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  assertVersion(row, version);
  const { address = row.address } = changes;
  if (row.address && !address)
    throw fieldProblem('address', 'Enter the address of the home visit.');
  if (changes.travelMinutes && !address)
    throw fieldProblem('travelMinutes', 'Only a home visit has travel time.');
  if (changes.waitMinutes && !row.chainId)
    throw fieldProblem('waitMinutes', 'Only a step of a plan has a wait.');
  const becomesHomeVisit = address !== '' && !row.address;
  const values = {
    ...(becomesHomeVisit && { travelMinutes: LIMITS.usualTravelMinutes }),
    ...changes,
  };
  return describeAppointment(write, await updateAppointment(write, row, values));
}

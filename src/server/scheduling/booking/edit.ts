import { LIMITS } from '../../../contract/limits.js';
import type { Appointment, AppointmentEdit } from '../../../contract/schemas/appointments.js';
import { assertSiteInUse } from '../../directory/sites/queries.js';
import type { Write } from '../../journal/write.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import { describeAppointment, findAppointment } from '../appointments/queries.js';
import { updateAppointment } from '../appointments/rules.js';
import { assertCouldServe } from './swap.js';

export async function editAppointment(
  write: Write,
  id: string,
  { version, otherResourceIds, ...changes }: AppointmentEdit,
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
  if (address && row.mode !== 'in-person')
    throw fieldProblem('address', 'A home visit is in person.');
  if (changes.siteId) await assertSiteInUse(write.db, changes.siteId);
  const siteId = changes.siteId ?? row.siteId;
  if (otherResourceIds ?? siteId !== row.siteId)
    await assertCouldServe(write, { ...row, siteId }, otherResourceIds);

  const becomesHomeVisit = address !== '' && !row.address;
  const values = {
    ...(becomesHomeVisit && { travelMinutes: LIMITS.usualTravelMinutes }),
    ...changes,
    otherResourceIds: otherResourceIds && JSON.stringify(otherResourceIds),
  };
  return describeAppointment(write, await updateAppointment(write, row, values));
}

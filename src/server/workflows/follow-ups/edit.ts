import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Tick, Waiver } from '../../../contract/schemas/care.js';
import type { Write } from '../../journal/write.js';
import { flagOf } from '../../platform/database/tables.js';
import { assertVersion, fieldProblem } from '../../platform/problems/problem.js';
import { checklistOf } from '../../scheduling/appointments/describe-care.js';
import { describeAppointment, findAppointment } from '../../scheduling/appointments/queries.js';
import { updateAppointment } from '../../scheduling/appointments/rules.js';
import { findWithFollowUp } from './schedule.js';

/** It takes no version, so that two people can tick different items at once. */
export async function tickItem(
  write: Write,
  id: string,
  { index, done }: Tick,
): Promise<Appointment> {
  const row = await findAppointment(write, id);
  const items = checklistOf(row);
  const item = items[index];
  if (!item) throw fieldProblem('index', 'The checklist has no such item.');
  const checklist = JSON.stringify(items.with(index, { ...item, done }));
  return describeAppointment(write, await updateAppointment(write, row, { checklist }));
}

export async function waiveNext(
  write: Write,
  id: string,
  { waived, version }: Waiver,
): Promise<Appointment> {
  const row = await findWithFollowUp(write, id);
  assertVersion(row, version);
  return describeAppointment(
    write,
    await updateAppointment(write, row, { waived: flagOf(waived) }),
  );
}

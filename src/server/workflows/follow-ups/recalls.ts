import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { RecallQuery } from '../../../contract/schemas/care.js';
import type { Page } from '../../../contract/schemas/common.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { hasNext } from '../../scheduling/appointments/next-visit.js';
import {
  type Appointments,
  describeAppointment,
  findAppointment,
  pageOfAppointments,
  visibleAppointments,
} from '../../scheduling/appointments/queries.js';
import { updateAppointment } from '../../scheduling/appointments/rules.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';

/** Visits that have taken place, and whose next is neither booked nor waived. */
function recalls(scope: Scope): Appointments<AppointmentRow> {
  return visibleAppointments(scope)
    .where('dueOn', 'is not', null)
    .where('waived', '=', 0)
    .where('status', 'in', ['confirmed', 'arrived', 'completed'])
    .where('start', '<=', scope.now)
    .where((eb) => eb.not(hasNext))
    .where((eb) =>
      eb(
        eb.selectFrom('patients').select('archived').whereRef('patients.id', '=', 'patientId'),
        '=',
        0,
      ),
    );
}

export function listRecalls(scope: Scope, query: RecallQuery): Promise<Page<Appointment>> {
  let rows = recalls(scope).where('dueOn', '<', query.to);
  if (query.from) rows = rows.where('dueOn', '>=', query.from);
  if (query.resourceId) rows = rows.where('resourceId', '=', query.resourceId);
  return pageOfAppointments(scope, rows, { column: 'dueOn', type: 'text' }, query);
}

export async function assertAwaitsNext(scope: Scope, id: string): Promise<void> {
  if (!(await recalls(scope).where('id', '=', id).executeTakeFirst()))
    throw new Problem('illegal-status', 'This visit is not waiting for its next one.');
}

/** Setting `invitedAt` makes a notice, so the invitation can be undone before its recall message goes. */
export async function invite(write: Write, id: string): Promise<Appointment> {
  const row = await findAppointment(write, id);
  await assertAwaitsNext(write, id);
  return describeAppointment(write, await updateAppointment(write, row, { invitedAt: write.now }));
}

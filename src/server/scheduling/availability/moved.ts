/** The appointment for which a search looks for another time. */
import { can } from '../../../contract/permissions.js';
import type { VisitType } from '../../../contract/schemas/visit-types.js';
import { isOpen } from '../../../contract/status.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { boundsOf, pairsOf } from '../appointments/order.js';
import { findAppointment } from '../appointments/queries.js';
import type { AppointmentRow } from '../appointments/table.js';
import { assertMayReschedule } from '../booking/reschedule.js';

export interface Moved extends AppointmentRow {
  /** The range of starts that keeps it between the steps before and after it. */
  starts: Span;
  /** The calendars that it may go to, or null for any. */
  hosts: VisitType['resourceIds'];
}

/** By the rules of rescheduling, which keeps the calendar. */
export async function findRescheduled(scope: Scope, id: string): Promise<Moved> {
  const row = await findAppointment(scope, id);
  await assertMayReschedule(scope, row);
  return { ...row, starts: await startsOf(scope.db, row), hosts: [row.resourceId] };
}

/** By the rules of a move by staff: also once it has begun, and to whoever offers its type. */
export async function findMovedByStaff(scope: Scope, id: string): Promise<Moved> {
  const { db, actor } = scope;
  if (!can(actor, 'manage-appointments'))
    throw new Problem('forbidden', 'Only staff can ask for that.');
  const row = await findAppointment(scope, id);
  if (!isOpen(row.status))
    throw new Problem('illegal-status', `An appointment that is marked ${row.status} cannot move.`);
  const offering = row.visitTypeId
    ? toVisitType(await findVisitType(db, row.visitTypeId)).resourceIds
    : null;
  const others = can(actor, 'see-timeline') ? offering : [];
  return { ...row, starts: await startsOf(db, row), hosts: others && [row.resourceId, ...others] };
}

async function startsOf(db: Db, row: AppointmentRow): Promise<Span> {
  const { notBefore, notAfter } = boundsOf(row.id, await pairsOf(db, [row]));
  return { start: notBefore, end: notAfter - (row.end - row.start) + 1 };
}

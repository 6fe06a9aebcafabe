import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { Span } from '../../platform/database/tables.js';
import type { Scope } from '../../platform/scope/context.js';
import { appointmentIsBlocked, inTheWayOf } from '../appointments/conditions.js';
import { upcomingAppointments } from '../appointments/queries.js';

/** Time that is taken out of one calendar, or with no resource out of all. */
export interface BlockedTime extends Span {
  resourceId: string | null;
}

export function appointmentsDuring(
  scope: Scope,
  { resourceId, ...span }: BlockedTime,
): Promise<Appointment[]> {
  return upcomingAppointments(scope, (rows) =>
    (resourceId ? rows.where('resourceId', '=', resourceId) : rows).where(inTheWayOf(span)),
  );
}

/** The list to rebook is not stored: it is the upcoming appointments that still lie under a block. */
export function appointmentsToRebook(scope: Scope): Promise<Appointment[]> {
  return upcomingAppointments(scope, (rows) => rows.where(appointmentIsBlocked));
}

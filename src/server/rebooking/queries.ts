import type { Appointment } from '../../contract/schemas/appointments.js';
import { upcomingAppointments } from '../appointments/queries.js';
import type { Scope } from '../context.js';
import { inTheWayOf, isBlocked } from '../database/spans.js';
import type { Span } from '../database/tables.js';

/** Time that is taken out of one calendar, or with no resource out of all. */
export interface TimeOut extends Span {
  resourceId: string | null;
}

export function appointmentsDuring(
  scope: Scope,
  { resourceId, ...span }: TimeOut,
): Promise<Appointment[]> {
  return upcomingAppointments(scope, (rows) =>
    (resourceId ? rows.where('resourceId', '=', resourceId) : rows).where(inTheWayOf(span)),
  );
}

/** The to-do list is not stored: it is whatever still lies under a block. */
export function appointmentsToRebook(scope: Scope): Promise<Appointment[]> {
  return upcomingAppointments(scope, (rows) => rows.where(isBlocked('appointments')));
}

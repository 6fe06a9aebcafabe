import type { Appointment } from '../../../contract/schemas/appointments.js';
import type { NewBlock } from '../../../contract/schemas/blocks.js';
import { overlaps } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import { findSiteRow } from '../../directory/sites/queries.js';
import type { Db, Span } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { appointmentIsBlocked, inTheWayOf, isOnCalendar } from '../appointments/conditions.js';
import { upcomingAppointments } from '../appointments/queries.js';
import { spanAround, withTravel } from '../free-time/spans.js';

/** Time that is taken out of one calendar, or with no resource out of all, or out of all at one site. */
export interface BlockedTime extends Span {
  resourceId: string | null;
  siteId?: string | null;
}

export async function whatIsBlocked(
  db: Db,
  { resourceId, siteId }: Pick<NewBlock, 'resourceId' | 'siteId'>,
): Promise<{ resourceId: string | null; siteId: string | null }> {
  if (resourceId && siteId)
    throw fieldProblem('siteId', 'Block a calendar or close a site, but not both at once.');
  return {
    resourceId: resourceId ? (await findResource(db, resourceId)).id : null,
    siteId: siteId ? (await findSiteRow(db, siteId)).id : null,
  };
}

/** Several times must be those of one calendar or site, as a block's repeats are. */
export async function appointmentsDuring(
  scope: Scope,
  ...blocked: BlockedTime[]
): Promise<Appointment[]> {
  const { resourceId, siteId } = blocked[0] ?? {};
  const around = await upcomingAppointments(scope, (rows) => {
    const own = resourceId ? rows.where(isOnCalendar(resourceId)) : rows;
    return (siteId ? own.where('siteId', '=', siteId) : own).where(inTheWayOf(spanAround(blocked)));
  });
  return around.filter(({ start, end, travelMinutes }) => {
    const taken = withTravel({ start: Date.parse(start), end: Date.parse(end), travelMinutes });
    return blocked.some((span) => overlaps(span, taken));
  });
}

/** The list to rebook is not stored: it is the upcoming appointments that still lie under a block. */
export function appointmentsToRebook(scope: Scope, siteId?: string): Promise<Appointment[]> {
  return upcomingAppointments(scope, (rows) =>
    (siteId ? rows.where('siteId', '=', siteId) : rows).where(appointmentIsBlocked),
  );
}

/** A home visit keeps its travel time clear on both sides. Two that meet share the gap between them. */
import { LIMITS } from '../../../contract/limits.js';
import { runsCalendar } from '../../../contract/permissions.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { appointmentIsLive, overlapping } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import { fieldProblem, Problem, slotTaken } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import type { AppointmentRow } from '../appointments/table.js';

export type Travelled = Span & { travelMinutes: number };

export function withTravel({ start, end, travelMinutes }: Travelled): Span {
  return { start: start - travelMinutes * MINUTE, end: end + travelMinutes * MINUTE };
}

/** True if two visits on one calendar overlap, or leave too little time to travel between them. */
export function areTooClose(a: Travelled, b: Travelled): boolean {
  const gap = Math.max(a.travelMinutes, b.travelMinutes) * MINUTE;
  return a.start < b.end + gap && b.start < a.end + gap;
}

const visitsWithin = precompiled((db, reach: Span & { id: string; resourceId: string }) =>
  db
    .selectFrom('appointments')
    .select(['start', 'end', 'travelMinutes'])
    .where('resourceId', '=', reach.resourceId)
    .where('id', '<>', reach.id)
    .where(overlapping('appointments', reach))
    .where(appointmentIsLive),
);

export async function assertTravelClear(scope: Scope, row: AppointmentRow): Promise<void> {
  if (row.address && row.end - row.start < LIMITS.homeVisitMinutes * MINUTE) {
    throw fieldProblem('end', `A home visit lasts at least ${LIMITS.homeVisitMinutes} minutes.`);
  }
  const near = await visitsWithin(scope.db, {
    id: row.id,
    resourceId: row.resourceId,
    ...withTravel({ ...row, travelMinutes: LIMITS.travelMinutes }),
  });
  const other = near.find((visit) => areTooClose(visit, row));
  if (!other) return;
  if (!runsCalendar(scope.actor, row.resourceId)) throw slotTaken();
  const minutes = Math.max(row.travelMinutes, other.travelMinutes);
  throw new Problem(
    'travel-time',
    `That leaves less than ${minutes} minutes of travel next to the visit on ${whenIn(scope, other.start)}.`,
  );
}

/**
 * Appointments that all move by the same hours keep clear of each other. They can still meet one that
 * is over and stays, or each other where only one of the zones changes its clocks.
 */
import { groupBy } from '../../../contract/group-by.js';
import { LIMITS } from '../../../contract/limits.js';
import { MINUTE } from '../../../contract/wall-clock.js';
import { overlapping } from '../../platform/database/spans.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { appointmentIsLive } from '../../scheduling/appointments/conditions.js';
import { isBroken, pairsOf } from '../../scheduling/appointments/order.js';
import type { AppointmentRow } from '../../scheduling/appointments/table.js';
import { calendarsOf, othersOf } from '../../scheduling/free-time/others.js';
import { hasSameTime, spanAround, withTravel } from '../../scheduling/free-time/spans.js';
import type { Move, ZonePlan } from './plan.js';

type Visit = Move<AppointmentRow>;

/** The refusal, if there is one. It names no patient, and gives times as the calendars show them now. */
export async function findCollision(scope: Scope, moves: Visit[]): Promise<Problem | null> {
  if (moves.length === 0) return null;
  const tooClose = findTooClose(moves, await othersNear(scope, moves));
  if (tooClose) return explain(scope, tooClose);

  const pairs = await pairsOf(
    scope.db,
    moves.map(({ to }) => to),
  );
  const pair = pairs.find(isBroken);
  if (!pair) return null;
  const shown = ({ id, start }: AppointmentRow): string =>
    whenIn(scope, moves.find(({ from }) => from.id === id)?.from.start ?? start);
  return new Problem(
    'out-of-order',
    `The visit on ${shown(pair.later)} would come too soon after the one on ${shown(pair.earlier)}, which it must follow. Move it first.`,
  );
}

async function othersNear({ db }: Scope, moves: Visit[]): Promise<Visit[]> {
  const ids = new Set(moves.map(({ from }) => from.id));
  const span = spanAround(moves.map(({ to }) => to));
  const rows = await db
    .selectFrom('appointments')
    .selectAll()
    .where(
      overlapping('appointments', withTravel({ ...span, travelMinutes: LIMITS.travelMinutes })),
    )
    .where(appointmentIsLive)
    .execute();
  return rows.filter(({ id }) => !ids.has(id)).map((row) => ({ from: row, to: row }));
}

function findTooClose(moves: Visit[], others: Visit[]): [Visit, Visit] | undefined {
  const orders = [
    [...moves, ...others].sort((a, b) => a.to.start - b.to.start),
    // Two that a clock change would make swap places count as colliding too.
    moves.toSorted((a, b) => a.from.start - b.from.start),
  ];
  for (const visits of orders) {
    const onCalendars = visits.flatMap((visit) =>
      (visit.to.squeezeIn ? othersOf(visit.to) : calendarsOf(visit.to)).map((owner) => ({
        owner,
        visit,
      })),
    );
    const ofPatients = visits.map((visit) => ({ owner: visit.to.patientId, visit }));
    for (const owned of [onCalendars, ofPatients]) {
      for (const own of groupBy(owned, ({ owner }) => owner).values()) {
        for (const [index, { visit: later }] of own.entries()) {
          const earlier = own[index - 1]?.visit;
          // Two that share a calendar's time already are in one group.
          if (!earlier || hasSameTime(earlier.from, later.from)) continue;
          const travel = Math.max(earlier.to.travelMinutes, later.to.travelMinutes) * MINUTE;
          if (later.to.start < earlier.to.end + (owned === onCalendars ? travel : 0))
            return [earlier, later];
        }
      }
    }
  }
  return undefined;
}

/** A group can only be where its slot is, so that slot must not be among those that find no room. */
export function findLostGroup(scope: Scope, { slots, appointments }: ZonePlan): Problem | null {
  const kept = new Set(slots.added.map(({ id }) => id));
  const lost = slots.removed.find(
    (slot) =>
      slot.places > 1 &&
      !kept.has(slot.id) &&
      appointments.some(({ from }) => hasSameTime(from, slot)),
  );
  if (!lost) return null;
  return new Problem(
    'overlap',
    `The group on ${whenIn(scope, lost.start)} would land on another slot. Move it first, or change the zone after the day’s last visit.`,
  );
}

function explain(scope: Scope, [a, b]: [Visit, Visit]): Problem {
  const [other, moving] = b.from === b.to ? [b, a] : [a, b];
  const when = ({ from }: Visit): string => whenIn(scope, from.start);
  const travel =
    a.to.end <= b.to.start &&
    a.to.resourceId === b.to.resourceId &&
    (a.to.travelMinutes > 0 || b.to.travelMinutes > 0)
      ? ', counting the travel between them'
      : '';
  return new Problem(
    'overlap',
    other.from.end <= scope.now && other.from === other.to
      ? `The visit on ${when(moving)} would collide with the one on ${when(other)}, which has already happened${travel}. Move it first, or change the zone after the day’s last visit.`
      : `A clock change would make the visits on ${when(other)} and ${when(moving)} collide${travel}. Move one of them first.`,
  );
}

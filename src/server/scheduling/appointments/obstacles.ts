/** One check for each kind of claim that can be in a visit's way, with a refusal that the caller may hear. */
import { LIMITS } from '../../../contract/limits.js';
import { runsCalendar } from '../../../contract/permissions.js';
import type { ProblemCode } from '../../../contract/problem.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { findPatient } from '../../directory/patients/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import type { Write } from '../../journal/write.js';
import { fieldProblem, Problem, slotTaken } from '../../platform/problems/problem.js';
import { whenIn } from '../../platform/scope/context.js';
import { type Claim, isVisit } from '../free-time/claims.js';
import type { SlotRow } from '../slots/table.js';
import { countChanged, wasThereBefore } from './earlier-claims.js';
import type { AppointmentRow } from './table.js';

/** Only those who run a calendar learn why a time on it is not free. */
export function refusal(
  { actor }: Write,
  { resourceId }: AppointmentRow,
  code: ProblemCode,
  reason: string,
): Problem {
  return runsCalendar(actor, resourceId) ? new Problem(code, reason) : slotTaken();
}

/** Undo may put an appointment back under a block that it was under when the action was taken. */
export async function assertNotBlocked(
  write: Write,
  row: AppointmentRow,
  { name }: ResourceRow,
  obstacles: Claim[],
): Promise<void> {
  const { db, original } = write;
  const blocks = obstacles.filter(({ patientId }) => patientId === null);
  if (blocks.length === 0) return;
  if (original && (await countChanged(db, blocks, '<=', original.seq)) === blocks.length) return;
  const travel = row.travelMinutes > 0 ? ', or during the travel around it' : '';
  throw refusal(
    write,
    row,
    'blocked',
    `${name} is blocked on ${whenIn(write, row.start)}${travel}.`,
  );
}

export async function assertNoOverlap(
  write: Write,
  row: AppointmentRow,
  obstacles: Claim[],
): Promise<void> {
  const rival = obstacles.find((claim) => isVisit(claim) && overlaps(claim, row));
  if (!rival) return;
  if (!runsCalendar(write.actor, row.resourceId)) throw slotTaken();
  const { name } = await findPatient(write, rival.patientId ?? '');
  throw new Problem(
    'overlap',
    `That time is taken: ${name} is booked on ${whenIn(write, rival.start)}.`,
  );
}

export function assertHasPlace(
  write: Write,
  row: AppointmentRow,
  group: SlotRow,
  obstacles: Claim[],
): void {
  const fellows = obstacles.filter(({ groupId }) => groupId === group.id);
  const visits = fellows.filter(isVisit);
  if (visits.length >= group.places)
    throw refusal(
      write,
      row,
      'slot-taken',
      `All ${group.places} places on ${whenIn(write, row.start)} are taken.`,
    );
  const holds = fellows.filter((claim) => isHeldFrom(write, row, claim));
  if (visits.length + holds.length >= group.places) assertNotHeld(write, row, holds);
}

export function assertTravelClear(write: Write, row: AppointmentRow, obstacles: Claim[]): void {
  if (row.address && row.end - row.start < LIMITS.homeVisitMinutes * MINUTE)
    throw fieldProblem('end', `A home visit lasts at least ${LIMITS.homeVisitMinutes} minutes.`);
  if (row.address && row.squeezeIn)
    throw fieldProblem('squeezeIn', 'A home visit cannot be squeezed in.');
  const other = obstacles.find(isVisit);
  if (!other) return;
  const minutes = Math.max(row.travelMinutes, other.travelMinutes);
  throw refusal(
    write,
    row,
    'travel-time',
    `That leaves less than ${minutes} minutes of travel next to the visit on ${whenIn(write, other.start)}.`,
  );
}

/** An offer holds its time for its patient. Until the offer is sent, an undo or a redo may still take the time back. */
export function isHeldFrom(
  { now, original }: Write,
  row: AppointmentRow,
  { kind, patientId, firmAt }: Claim,
): boolean {
  return kind === 'offer' && patientId !== row.patientId && !(original && firmAt > now);
}

export function assertNotHeld(write: Write, row: AppointmentRow, obstacles: Claim[]): void {
  const hold = obstacles.find((claim) => isHeldFrom(write, row, claim));
  if (hold)
    throw refusal(
      write,
      row,
      'held',
      `${whenIn(write, hold.start)} is on offer to a patient on the waitlist. To use it, open the slot and release it.`,
    );
}

/**
 * A squeeze-in may overlap other visits. An undo or a redo brings back only an overlap that there was, whichever
 * of the two visits was squeezed in, so that it never double-books by accident.
 */
export async function withoutSqueezed(
  write: Write,
  row: AppointmentRow,
  obstacles: Claim[],
): Promise<Claim[]> {
  const { original } = write;
  if (!original) return row.squeezeIn ? obstacles.filter((claim) => !isVisit(claim)) : obstacles;
  const left: Claim[] = [];
  for (const claim of obstacles) {
    const isSqueezed = isVisit(claim) && (row.squeezeIn || claim.kind === 'squeeze-in');
    if (!isSqueezed || !(await wasThereBefore(write, claim, original.latestSeq))) left.push(claim);
  }
  return left;
}

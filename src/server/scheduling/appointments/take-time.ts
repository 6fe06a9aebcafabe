/**
 * Whether an appointment may have its time. The database would refuse an overlap anyway. These find what is in
 * the way first, to say so in words that the caller may hear. They only read, so a preview can call them.
 */
import { LIMITS } from '../../../contract/limits.js';
import { runsCalendar } from '../../../contract/permissions.js';
import type { ProblemCode } from '../../../contract/problem.js';
import { MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { findPatient } from '../../directory/patients/queries.js';
import type { PatientRow } from '../../directory/patients/table.js';
import { findResource, findResources } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import type { Write } from '../../journal/write.js';
import { together } from '../../platform/database/pipeline.js';
import {
  assertNotArchived,
  fieldProblem,
  Problem,
  slotTaken,
} from '../../platform/problems/problem.js';
import { whenIn } from '../../platform/scope/context.js';
import { type Claim, isVisit, obstaclesTo } from '../free-time/claims.js';
import { keepsGap } from '../free-time/openings.js';
import { othersOf } from '../free-time/others.js';
import { patientsVisits } from '../free-time/places.js';
import { groupSlotOf } from '../free-time/runs.js';
import type { SlotRow } from '../slots/table.js';
import { countChanged, wasThereBefore } from './earlier-claims.js';
import type { AppointmentRow } from './table.js';

/** `slots` are those under the row. Returns true if the time is on offer to this patient. */
export async function assertCanTake(
  write: Write,
  row: AppointmentRow,
  slots: SlotRow[],
): Promise<boolean> {
  const { db } = write;
  const [{ resource, patient }, obstacles, elsewhere] = await together(
    partiesOf(write, row),
    obstaclesTo(db, row),
    patientsVisits(db, row.patientId, row, [row.id]),
  );
  const group = groupOf(row, slots);
  const rivals = await withoutSqueezed(
    write,
    row,
    obstacles.filter(({ groupId }) => groupId !== group?.id),
  );
  await assertNotBlocked(write, row, resource, rivals);
  await assertNoOverlap(write, row, rivals);
  if (elsewhere.length > 0) throw patientIsBusy(patient);
  if (group) assertHasPlace(write, row, group, obstacles);
  assertTravelClear(write, row, rivals);
  assertNotHeld(write, row, rivals);
  await assertOthersFree(write, row, othersOf(row), group);

  const isOffered = obstacles.some(
    ({ kind, patientId, start, end }) =>
      kind === 'offer' && patientId === row.patientId && start === row.start && end === row.end,
  );
  if (!isOffered) await assertGapSinceAction(write, row, resource, group);
  return isOffered;
}

/** For a live appointment that stays where it is. */
export async function assertCanKeep(
  write: Write,
  before: AppointmentRow,
  after: AppointmentRow,
  slots: SlotRow[],
): Promise<void> {
  if (
    before.patientId !== after.patientId &&
    (await patientsVisits(write.db, after.patientId, after, [after.id])).length > 0
  )
    throw patientIsBusy(await findPatient(write, after.patientId));

  // Confirming tells the patient to come, so the time must still be good.
  const isConfirmed = before.status === 'waiting' && after.status === 'confirmed';
  const travelsMore =
    after.travelMinutes > before.travelMinutes || (after.address && !before.address);
  const isRechecked = isConfirmed || travelsMore || before.siteId !== after.siteId;
  const others = othersOf(after).filter((id) => isRechecked || !othersOf(before).includes(id));
  await assertOthersFree(write, after, others, groupOf(after, slots));
  if (!isRechecked) return;
  const { resource } = await partiesOf(write, after);
  const obstacles = await obstaclesTo(write.db, after);
  await assertNotBlocked(write, after, resource, obstacles);
  if (!travelsMore) return;
  assertTravelClear(write, after, await withoutSqueezed(write, after, obstacles));
  assertNotHeld(write, after, obstacles);
}

/** The group slot in which the row has a place. The database decides the same way. */
export function groupOf(row: AppointmentRow, slots: SlotRow[]): SlotRow | undefined {
  const slot = row.squeezeIn ? undefined : groupSlotOf(row, slots);
  return slot?.end === row.end ? slot : undefined;
}

function assertHasPlace(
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

/**
 * A squeeze-in may overlap other visits. An undo or a redo brings back only an overlap that there was, whichever
 * of the two visits was squeezed in, so that it never double-books by accident.
 */
async function withoutSqueezed(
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

/** A room or a second person is never squeezed, but a group shares them. */
async function assertOthersFree(
  write: Write,
  row: AppointmentRow,
  ids: string[],
  group: SlotRow | undefined,
): Promise<void> {
  for (const resource of await findResources(write.db, ids)) {
    const obstacles = await obstaclesTo(write.db, { ...row, resourceId: resource.id });
    const rivals = await withoutSqueezed(
      write,
      { ...row, squeezeIn: 0 },
      obstacles.filter(({ groupId }) => groupId !== group?.id),
    );
    await assertNotBlocked(write, row, resource, rivals);
    if (
      resource.archived ||
      rivals.some((claim) => isVisit(claim) || isHeldFrom(write, row, claim))
    )
      throw refusal(
        write,
        row,
        'in-use',
        `${resource.name} is not free on ${whenIn(write, row.start)}.`,
      );
  }
}

async function partiesOf(
  write: Write,
  row: AppointmentRow,
): Promise<{ resource: ResourceRow; patient: PatientRow }> {
  const [resource, patient] = await together(
    findResource(write.db, row.resourceId),
    findPatient(write, row.patientId),
  );
  if (write.actor.role === 'patient' && resource.archived) throw slotTaken();
  assertNotArchived(resource);
  assertNotArchived(patient);
  return { resource, patient };
}

/** Only those who run a calendar learn why a time on it is not free. */
function refusal(
  { actor }: Write,
  { resourceId }: AppointmentRow,
  code: ProblemCode,
  reason: string,
): Problem {
  return runsCalendar(actor, resourceId) ? new Problem(code, reason) : slotTaken();
}

/** Undo may put an appointment back under a block that it was under when the action was taken. */
async function assertNotBlocked(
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

async function assertNoOverlap(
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

function patientIsBusy({ name }: PatientRow): Problem {
  return new Problem('patient-busy', `${name} has another appointment at that time.`);
}

function assertTravelClear(write: Write, row: AppointmentRow, obstacles: Claim[]): void {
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
function isHeldFrom(
  { now, original }: Write,
  row: AppointmentRow,
  { kind, patientId, firmAt }: Claim,
): boolean {
  return kind === 'offer' && patientId !== row.patientId && !(original && firmAt > now);
}

function assertNotHeld(write: Write, row: AppointmentRow, obstacles: Claim[]): void {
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
 * `assertFits` makes a patient's booking keep the calendar's gap. Their undo or redo must keep it only to visits
 * that were booked or changed since, because staff may have put this visit closer to the older ones.
 */
async function assertGapSinceAction(
  write: Write,
  row: AppointmentRow,
  { gapMinutes }: ResourceRow,
  group: SlotRow | undefined,
): Promise<void> {
  const { db, original } = write;
  if (!original || !keepsGap(write) || gapMinutes === 0) return;
  const close = (await obstaclesTo(db, row, gapMinutes)).filter(
    (claim) => isVisit(claim) && claim.groupId !== group?.id,
  );
  if (close.length > 0 && (await countChanged(db, close, '>', original.latestSeq)) > 0)
    throw slotTaken();
}

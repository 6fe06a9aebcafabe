/**
 * Whether an appointment may have its time. The database would refuse an overlap anyway. These find what is in
 * the way first, to say so in words that the caller may hear. They only read, so a preview can call them.
 */
import { findPatient } from '../../directory/patients/queries.js';
import type { PatientRow } from '../../directory/patients/table.js';
import { findResource, findResources } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import type { Write } from '../../journal/write.js';
import { together } from '../../platform/database/pipeline.js';
import { assertNotArchived, Problem, slotTaken } from '../../platform/problems/problem.js';
import { whenIn } from '../../platform/scope/context.js';
import { isVisit, obstaclesTo } from '../free-time/claims.js';
import { keepsGap } from '../free-time/fits.js';
import { othersOf } from '../free-time/others.js';
import { patientsVisits } from '../free-time/places.js';
import { groupOf } from '../free-time/runs.js';
import type { SlotRow } from '../slots/table.js';
import { countChanged } from './earlier-claims.js';
import {
  assertHasPlace,
  assertNoOverlap,
  assertNotBlocked,
  assertNotHeld,
  assertTravelClear,
  isHeldFrom,
  refusal,
  withoutSqueezed,
} from './obstacles.js';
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

function patientIsBusy({ name }: PatientRow): Problem {
  return new Problem('patient-busy', `${name} has another appointment at that time.`);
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

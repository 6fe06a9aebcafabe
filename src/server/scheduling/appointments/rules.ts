/** What every change to an appointment must pass, whether it is an action, its undo or its redo. */
import type { SelectQueryBuilder } from 'kysely';
import { addPeriod } from '../../../contract/periods.js';
import { runsCalendar } from '../../../contract/permissions.js';
import { isLive } from '../../../contract/status.js';
import { findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import { withValues } from '../../journal/changes.js';
import { isIndexedByRow } from '../../journal/entries.js';
import type { Write } from '../../journal/write.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { appointmentIsLive, overlapping } from '../../platform/database/spans.js';
import type { Span, Tables } from '../../platform/database/tables.js';
import { assertNotArchived, Problem, slotTaken } from '../../platform/problems/problem.js';
import { type OpenScope, whenIn } from '../../platform/scope/context.js';
import { blocksOver } from '../blocks/queries.js';
import { assertAhead } from '../free-time/ahead.js';
import { assertTravelClear, withTravel } from '../free-time/travel.js';
import { slotsUnder } from '../slots/queries.js';
import { checkHolds } from './holds.js';
import { assertOnlyNext } from './next-visit.js';
import { assertWithinPolicy } from './policy.js';
import { assertWithinQuotas } from './quotas.js';
import type { AppointmentRow } from './table.js';

/** True if the change claims time that the appointment did not hold. */
export function takesTime(before: AppointmentRow | null, after: AppointmentRow): boolean {
  if (!isLive(after.status)) return false;
  if (!before || !isLive(before.status)) return true;
  return (['resourceId', 'start', 'end'] as const).some((key) => before[key] !== after[key]);
}

export async function insertAppointment(
  write: Write,
  claim: AppointmentRow,
): Promise<AppointmentRow> {
  const row = { ...claim, dueOn: dueOnOf(write, claim) };
  await assertAllowed(write, null, row);
  await write.insertRows('appointments', [row]);
  return row;
}

export async function updateAppointment(
  write: Write,
  before: AppointmentRow,
  values: Partial<AppointmentRow>,
): Promise<AppointmentRow> {
  const { start = before.start } = values;
  // Whoever said that they would come said so of the old time. An undo brings its own values.
  const ofNewTime = start !== before.start && {
    attending: 0 as const,
    dueOn: dueOnOf(write, { ...before, start }),
  };
  const after = withValues({ ...before, ...ofNewTime }, values);
  await assertAllowed(write, before, after);
  return write.replace('appointments', before, after);
}

export function dueOnOf({ time }: OpenScope, { start, followUp }: AppointmentRow): string | null {
  return followUp && addPeriod(time.dateAt(start), followUp);
}

async function assertAllowed(
  write: Write,
  before: AppointmentRow | null,
  after: AppointmentRow,
): Promise<void> {
  if (!runsCalendar(write.actor, after.resourceId)) {
    // A patient, or a doctor on a colleague's calendar, has only what the slots offer. So they
    // cannot win back by undo a time that has since been taken off offer.
    assertAhead(write, after);
    write.relyOn('slots', await slotsUnder(write.db, after));
  }
  let isOffered = false;
  if (takesTime(before, after)) isOffered = await assertCanTake(write, after);
  else if (before && isLive(after.status)) await assertCanKeep(write, before, after);
  if (isLive(after.status)) await assertOnlyNext(write.db, after);
  if (write.actor.role !== 'patient') return;
  // The clinic's own offer goes before its rules about how soon and how far ahead.
  if (!isOffered) assertWithinPolicy(write, before, after);
  if (isLive(after.status) && !(before && isLive(before.status)))
    await assertWithinQuotas(write, after);
}

/** Only reads, so a preview can call it. Returns true if the time is on offer to this patient. */
export async function assertCanTake(write: Write, row: AppointmentRow): Promise<boolean> {
  await assertBookable(write, row);
  await assertNoClash(write, row);
  await assertTravelClear(write, row);
  return checkHolds(write, row);
}

async function assertCanKeep(
  write: Write,
  before: AppointmentRow,
  after: AppointmentRow,
): Promise<void> {
  // Confirming tells the patient to come, so the time must still be good.
  if (before.status === 'waiting' && after.status === 'confirmed')
    await assertBookable(write, after);
  if (before.patientId !== after.patientId) await assertNoClash(write, after);
  if (after.travelMinutes > before.travelMinutes || (after.address && !before.address)) {
    await assertBookable(write, after);
    await assertTravelClear(write, after);
    await checkHolds(write, after);
  }
}

async function assertBookable(write: Write, row: AppointmentRow): Promise<void> {
  const resource = await findResource(write.db, row.resourceId);
  if (write.actor.role === 'patient' && resource.archived) throw slotTaken();
  assertNotArchived(resource);
  assertNotArchived(await findPatient(write, row.patientId));

  if (!(await isUnderBlock(write, row))) return;
  if (!runsCalendar(write.actor, row.resourceId)) throw slotTaken();
  const travel = row.travelMinutes > 0 ? ', or during the travel around it' : '';
  throw new Problem(
    'blocked',
    `${resource.name} is blocked on ${whenIn(write, row.start)}${travel}.`,
  );
}

const anyBlock = precompiled((db, span: Span & { resourceId: string }) =>
  blocksOver(db, span, span.resourceId).select('id'),
);

/** Undo may put an appointment back under a block that it was under when the action was taken. */
async function isUnderBlock({ db, original }: Write, row: AppointmentRow): Promise<boolean> {
  const blocks = await anyBlock(db, { ...withTravel(row), resourceId: row.resourceId });
  if (blocks.length === 0 || !original) return blocks.length > 0;
  const older = await db
    .selectFrom('journalChanges')
    .select('rowId')
    .distinct()
    .where(
      'rowId',
      'in',
      blocks.map(({ id }) => id),
    )
    .where(isIndexedByRow)
    .where('entrySeq', '<=', original.seq)
    .execute();
  return older.length < blocks.length;
}

const clashesOf = precompiled((db, row: AppointmentRow) => {
  const sharing = (
    column: 'resourceId' | 'patientId',
  ): SelectQueryBuilder<
    Tables,
    'appointments' | 'patients',
    Pick<AppointmentRow, 'resourceId' | 'start'> & { name: string }
  > =>
    db
      .selectFrom('appointments')
      .innerJoin('patients', 'patients.id', 'patientId')
      .select(['resourceId', 'start', 'patients.name'])
      .where(column, '=', row[column])
      .where('appointments.id', '<>', row.id)
      .where(overlapping('appointments', row))
      .where(appointmentIsLive);
  return sharing('resourceId').unionAll(sharing('patientId'));
});

/** The database refuses an overlap anyway. This finds it first, to say why in words. */
async function assertNoClash(write: Write, row: AppointmentRow): Promise<void> {
  const clashes = await clashesOf(write.db, row);

  const rival = clashes.find((clash) => clash.resourceId === row.resourceId);
  if (rival && runsCalendar(write.actor, row.resourceId)) {
    const when = whenIn(write, rival.start);
    throw new Problem('overlap', `That time is taken: ${rival.name} is booked on ${when}.`);
  }
  if (rival) throw slotTaken();
  if (clashes[0]) {
    throw new Problem('patient-busy', `${clashes[0].name} has another appointment at that time.`);
  }
}

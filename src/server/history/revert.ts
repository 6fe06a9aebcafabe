/** Writes back the earlier content of rows, under the rules that an ordinary action passes. */
import { can, runsCalendar } from '../../contract/permissions.js';
import { isLive } from '../../contract/status.js';
import { assertBeforeCutoff } from '../appointments/policy.js';
import { findAppointment } from '../appointments/queries.js';
import { takesTime, updateAppointment } from '../appointments/rules.js';
import { blockRules } from '../blocks/rules.js';
import { chainRules } from '../chains/edit.js';
import { templateRules } from '../chains/templates.js';
import { clinicRules } from '../clinic/edit.js';
import type { AppointmentRow, Span } from '../database/tables.js';
import { departmentRules } from '../departments/edit.js';
import { revertImportedPatients } from '../imports/revert.js';
import { type Action, isPatientAction } from '../journal/actions.js';
import { type Change, changesTo, type Row, type TableName } from '../journal/changes.js';
import { deleteRecord, insertRecord, type RecordRules, updateRecord } from '../journal/records.js';
import type { Write } from '../journal/write.js';
import { assertNothingBookedSince } from '../patients/merge.js';
import { patientRules } from '../patients/rules.js';
import { Problem } from '../problem.js';
import { resourceRules } from '../resources/rules.js';
import { takeBackGenerated } from '../slots/keep-generated.js';
import {
  assertMayEditSlots,
  assertRoomFor,
  assertUnbooked,
  splitByBooking,
} from '../slots/rules.js';
import { staffRules } from '../staff/rules.js';
import { assertAhead } from '../time/ahead.js';
import { visitTypeRules } from '../visit-types/edit.js';
import { waitlistRules } from '../waitlist/rules.js';
import type { Entry } from './queries.js';

type RecordTable = Exclude<TableName, 'slots' | 'appointments' | 'offers' | 'apiKeys'>;

const RULES: { [T in RecordTable]: RecordRules<T> } = {
  clinic: clinicRules,
  staff: staffRules,
  departments: departmentRules,
  resources: resourceRules,
  visitTypes: visitTypeRules,
  patients: patientRules,
  blocks: blockRules,
  waitlist: waitlistRules,
  chains: chainRules,
  planTemplates: templateRules,
};

/** A doctor may make these on a colleague's free slots, and so take them back. */
const BOOKINGS: Action[] = ['request', 'book', 'follow-up', 'add-series', 'add-plan', 'add-step'];

/**
 * Goes through the changes backwards, so that every step on the way is a state that was once valid.
 * Returns how many generated slots stay because they have been booked.
 */
export async function revert(write: Write, entry: Entry, changes: Change[]): Promise<number> {
  if (entry.action === 'merge-patients') await assertNothingBookedSince(write, entry, changes);
  if (entry.action === 'import-patients') {
    if (!can(write.actor, 'manage-clinic')) throw forbidden();
    changes = await revertImportedPatients(write, changesTo('patients', changes));
  }
  await takeBackGenerated(write, entry.seq, changes);

  let kept = 0;
  // The slots go back in bulk, at the place of the first.
  const firstSlot = changes.find((change) => change.table === 'slots');
  for (const change of changes.toReversed()) {
    if (change === firstSlot) {
      kept = await revertSlots(write, entry, changesTo('slots', changes));
    } else if (change.table === 'appointments') {
      await revertAppointment(write, entry, change as Change<'appointments'>);
    } else if (change.table !== 'slots') {
      await revertRecord(write, entry, change as Change<RecordTable>);
    }
  }
  return kept;
}

function forbidden(): Problem {
  return new Problem('forbidden', 'Your role no longer allows this change.');
}

async function revertRecord<T extends RecordTable>(
  write: Write,
  { action }: Entry,
  { table, before, after }: Change<T>,
): Promise<void> {
  const rules: RecordRules<T> = RULES[table];
  // A doctor may add a patient, and so take that back, without managing the directory.
  const mayChange = (row: Row<T> | null): boolean => !row || rules.mayChange(write.actor, row);
  if (action !== 'add-patient' && !(mayChange(before) && mayChange(after))) throw forbidden();

  const values = before ?? rules.retired;
  if (after && values) await updateRecord(write, rules, after, values);
  else if (after) await deleteRecord(write, rules, after);
  else if (before) await insertRecord(write, rules, { ...before, version: before.version + 1 });
}

async function revertAppointment(
  write: Write,
  entry: Entry,
  { before, after }: Change<'appointments'>,
): Promise<void> {
  if (!after) throw new Error('An appointment is never deleted.');
  const target: AppointmentRow = before ?? { ...after, status: 'cancelled', withdrawn: 1 };
  await assertMayRevert(write, entry, after, target);
  if (takesTime(after, target)) assertNotPassedSince(write, entry, target);
  await updateAppointment(write, after, target);
}

async function assertMayRevert(
  write: Write,
  { action }: Entry,
  current: AppointmentRow,
  target: AppointmentRow,
): Promise<void> {
  const { actor } = write;
  const runsBoth = [current, target].every((row) => runsCalendar(actor, row.resourceId));
  const isBooking = BOOKINGS.includes(action);
  if (actor.role === 'patient' && isPatientAction(action)) {
    await findAppointment(write, current.id);
    if (isLive(current.status) && takesTime(current, target)) assertBeforeCutoff(write, current);
  } else if (actor.role === 'patient' || !(runsBoth || isBooking)) {
    throw forbidden();
  }
}

async function revertSlots(
  write: Write,
  entry: Entry,
  changes: Change<'slots'>[],
): Promise<number> {
  const current = changes.flatMap(({ after }) => after ?? []);
  const earlier = changes.flatMap(({ before }) => before ?? []);
  assertMayEditSlots(
    write,
    [...current, ...earlier].map((slot) => slot.resourceId),
  );

  if (entry.action === 'generate' && current.length > 0) {
    const { free, booked } = await splitByBooking(write, current);
    await write.deleteRows('slots', free);
    return booked.length;
  }

  await assertUnbooked(write, current);
  // Slots that come back in bulk may include some that have passed. Nobody can book those.
  if (entry.action === 'add-slot' || entry.action === 'move-slot') {
    for (const slot of earlier) assertNotPassedSince(write, entry, slot);
  }

  await write.deleteRows(
    'slots',
    changes.flatMap(({ before, after }) => (before ? [] : (after ?? []))),
  );
  await assertRoomFor(write, earlier);
  for (const { before, after } of changes) {
    if (before && after) await write.update('slots', after, before);
  }
  await write.insertRows(
    'slots',
    changes.flatMap(({ before, after }) =>
      before && !after ? { ...before, version: before.version + 1 } : [],
    ),
  );
  return 0;
}

/** A slip in correcting the past can be undone. Time that has passed since the action cannot. */
function assertNotPassedSince(write: Write, entry: Entry, span: Span): void {
  if (span.end > entry.at) assertAhead(write, span);
}

/** Writes back the earlier content of rows, under the rules that an ordinary action passes. */
import { isLive } from '../../../contract/status.js';
import { revertImportedPatients } from '../../exchange/imports/revert.js';
import type { AppointmentRow, Span } from '../../platform/database/tables.js';
import { assertBeforeCutoff } from '../../scheduling/appointments/policy.js';
import { takesTime, updateAppointment } from '../../scheduling/appointments/rules.js';
import { assertAhead } from '../../scheduling/free-time/ahead.js';
import { takeBackGenerated } from '../../scheduling/slots/keep-generated.js';
import { assertRoomFor, assertUnbooked, splitByBooking } from '../../scheduling/slots/rules.js';
import {
  assertNothingBookedSince,
  assertNothingLeftBehind,
} from '../../workflows/merging/merge.js';
import { type Change, changesTo } from '../changes.js';
import { deleteRecord, insertRecord, type RecordRules, updateRecord } from '../records.js';
import type { Write } from '../write.js';
import type { Entry } from './queries.js';
import { type RecordTable, RULES } from './table-rules.js';

/**
 * Goes through the changes backwards, so that every step on the way is a state that was once valid.
 * Returns how many generated slots stay because they have been booked.
 */
export async function revert(write: Write, entry: Entry, changes: Change[]): Promise<number> {
  if (entry.action === 'merge-patients') await assertNothingBookedSince(write, entry, changes);
  if (entry.action === 'import-patients') {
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
      await revertRecord(write, change as Change<RecordTable>);
    }
  }
  if (entry.action === 'merge-patients') await assertNothingLeftBehind(write, write.changes);
  return kept;
}

async function revertRecord<T extends RecordTable>(
  write: Write,
  { table, before, after }: Change<T>,
): Promise<void> {
  const rules: RecordRules<T> = RULES[table];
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
  if (isLive(after.status) && takesTime(after, target)) assertBeforeCutoff(write, after);
  if (takesTime(after, target)) assertNotPassedSince(write, entry, target);
  await updateAppointment(write, after, target);
}

async function revertSlots(
  write: Write,
  entry: Entry,
  changes: Change<'slots'>[],
): Promise<number> {
  const current = changes.flatMap(({ after }) => after ?? []);
  const earlier = changes.flatMap(({ before }) => before ?? []);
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

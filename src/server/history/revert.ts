/** Writes back the earlier content of rows, under the rules that an ordinary action passes. */
import { runsCalendar } from '../../contract/permissions.js';
import { findAppointment } from '../appointments/queries.js';
import { takesTime, updateAppointment } from '../appointments/rules.js';
import type { AppointmentRow, Span } from '../database/tables.js';
import type { Change } from '../journal/changes.js';
import type { Write } from '../journal/write.js';
import { Problem } from '../problem.js';
import {
  assertMayEditSlots,
  assertRoomFor,
  assertUnbooked,
  splitByBooking,
} from '../slots/rules.js';
import { assertAhead } from '../time/ahead.js';
import type { Entry } from './queries.js';

export async function revertAppointment(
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
  const isBooking = action === 'request' || action === 'book';
  if (actor.role === 'patient' && (action === 'request' || action === 'cancel')) {
    await findAppointment(write, current.id);
  } else if (actor.role === 'patient' || !(runsBoth || isBooking)) {
    throw new Problem('forbidden', 'Your role no longer allows this change.');
  }
}

/** Returns how many generated slots stay because they have been booked. */
export async function revertSlots(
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
    const { free, booked } = await splitByBooking(write.db, current);
    await write.deleteRows('slots', free);
    return booked.length;
  }

  await assertUnbooked(write, current);
  // Slots that come back in bulk may include some that have passed. Nobody can book those.
  if (entry.action === 'add-slot' || entry.action === 'move-slot') {
    for (const slot of earlier) assertNotPassedSince(write, entry, slot);
  }
  await assertRoomFor(write, earlier);

  await write.deleteRows(
    'slots',
    changes.flatMap(({ before, after }) => (before ? [] : (after ?? []))),
  );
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

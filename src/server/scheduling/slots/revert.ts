/** How undo and redo put slots back. */
import { type Change, changesTo } from '../../journal/changes.js';
import type { Entry } from '../../journal/history.js';
import { revertRows } from '../../journal/undo/revert.js';
import type { Write } from '../../journal/write.js';
import { assertNotPassedSince } from '../free-time/ahead.js';
import { assertRoomFor, assertUnbooked, splitByBooking } from './rules.js';

export async function revertSlots(write: Write, changes: Change<'slots'>[]): Promise<void> {
  await assertUnbooked(
    write,
    changes.flatMap(({ after }) => after ?? []),
  );
  await write.deleteRows(
    'slots',
    changes.flatMap(({ before, after }) => (before ? [] : (after ?? []))),
  );
  await assertRoomFor(
    write,
    changes.flatMap(({ before }) => before ?? []),
  );
  for (const { before, after } of changes) {
    if (before && after) await write.replace('slots', after, before);
  }
  await write.insertRows(
    'slots',
    changes.flatMap(({ before, after }) =>
      before && !after ? { ...before, version: before.version + 1 } : [],
    ),
  );
}

/** Undoing a generation keeps the slots that have been booked since. Returns how many those are. */
export async function revertGeneration(
  write: Write,
  entry: Entry,
  changes: Change[],
): Promise<number> {
  const made = changesTo('slots', changes).flatMap(({ after }) => after ?? []);
  if (made.length === 0) {
    await revertRows(write, entry, changes);
    return 0;
  }
  const { free, booked } = await splitByBooking(write, made);
  await write.deleteRows('slots', free);
  return booked.length;
}

/** A single slot must still be ahead. Those that come back in bulk may include some that have passed. */
export async function revertOneSlot(
  write: Write,
  entry: Entry,
  changes: Change[],
): Promise<number> {
  await revertRows(write, entry, changes);
  for (const { before } of changesTo('slots', changes))
    if (before) assertNotPassedSince(write, entry, before);
  return 0;
}

/** How undo and redo put slots back. */
import { type Change, changesTo } from '../../journal/changes.js';
import type { Entry } from '../../journal/history.js';
import { revertRows } from '../../journal/undo/revert.js';
import type { Write } from '../../journal/write.js';
import { assertNotPassedSince } from '../free-time/ahead.js';
import { hasSameTime } from '../free-time/spans.js';
import {
  assertRoomFor,
  assertUnbooked,
  assertVisitsAllow,
  type Reruled,
  splitByBooking,
} from './rules.js';

/** The visits in `moving` go along with their slot, and so are in nobody's way. */
export async function revertSlots(
  write: Write,
  changes: Change<'slots'>[],
  moving?: string[],
): Promise<void> {
  const reruled: Reruled[] = [];
  const placed: Change<'slots'>[] = [];
  for (const change of changes) {
    const { before, after } = change;
    if (before && after && hasSameTime(before, after)) reruled.push({ slot: after, to: before });
    else placed.push(change);
  }
  await assertVisitsAllow(write, reruled);
  await assertUnbooked(
    write,
    placed.flatMap(({ after }) => after ?? []),
    moving,
  );
  await write.deleteRows(
    'slots',
    placed.flatMap(({ before, after }) => (before ? [] : (after ?? []))),
  );
  await assertRoomFor(
    write,
    placed.flatMap(({ before }) => before ?? []),
    moving,
  );
  for (const { before, after } of changes) {
    if (before && after) await write.replace('slots', after, before);
  }
  await write.insertRows(
    'slots',
    placed.flatMap(({ before, after }) =>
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

/**
 * Undo and redo put back the entry's rows, and the zone with them. They are refused if someone has since placed an
 * appointment, block or slot by the zone that is about to go: it would be left at a clock time that nobody chose.
 */
import {
  type Change,
  changesTo,
  netChanges,
  type Row,
  type TableName,
} from '../../journal/changes.js';
import { changeReader } from '../../journal/entries.js';
import type { Entry } from '../../journal/history.js';
import { revertRows } from '../../journal/undo/revert.js';
import type { Write } from '../../journal/write.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { settingsOf } from '../../platform/scope/clinic-settings.js';
import { whenIn } from '../../platform/scope/context.js';
import { ClinicTime } from '../../platform/time/clinic-time.js';
import { atSameClock } from '../../platform/time/same-clock.js';
import { spanAround } from '../../scheduling/free-time/spans.js';
import { splitByRoom } from '../../scheduling/slots/room.js';
import { changedSlot } from '../../scheduling/slots/rows.js';
import type { SlotRow } from '../../scheduling/slots/table.js';
import { applyPlan } from './apply.js';
import { findCollision } from './collisions.js';
import { findMisplaced } from './misplaced.js';
import { type Move, waitlistMoves, type ZonePlan } from './plan.js';

export const CHANGE_AGAIN = 'Change the time zone again instead.';

const NOUNS = { appointments: 'An appointment', blocks: 'A block', slots: 'A slot' } as const;

export async function revertZoneChange(
  write: Write,
  entry: Entry,
  changes: Change[],
): Promise<number> {
  const settings = changesTo('clinic', changes);
  const earlier = settings[0]?.before;
  const zone = earlier ? ClinicTime.in(settingsOf(earlier).timeZone) : write.time;

  const { byPeople, generated } = await changesSince(write, entry);
  assertNothingPlaced(write, zone, byPeople);
  const appointments = movesBack('appointments', changes);
  assertNonePassed(write, entry, appointments);
  if (await findCollision(write, appointments))
    throw refusal('An appointment would collide with another.');

  const waitlist = movesBack('waitlist', changes);
  const known = new Set(waitlist.map(({ from }) => from.id));
  const joinedSince = (await waitlistMoves(write, zone)).filter(({ from }) => !known.has(from.id));
  const plan = {
    slots: await slotsBack(write, zone, changesTo('slots', changes), generated),
    appointments,
    blocks: movesBack('blocks', changes),
    waitlist: [...waitlist, ...joinedSince],
  };
  await revertRows(write, entry, settings);
  await applyPlan(write, zone, plan);
  return 0;
}

function refusal(reason: string): Problem {
  return new Problem('changed-since', `${reason} ${CHANGE_AGAIN}`);
}

function movesBack<T extends TableName>(table: T, changes: Change[]): Move<Row<T>>[] {
  return changesTo(table, changes).flatMap(({ before, after }) =>
    before && after ? { from: after, to: before } : [],
  );
}

/** Net changes, so that what was done and undone meanwhile is in nobody's way. */
async function changesSince(
  { db, catalog }: Write,
  { latestSeq }: Entry,
): Promise<{ byPeople: Change[]; generated: SlotRow[] }> {
  const rows = await db
    .selectFrom('journalChanges')
    .innerJoin('journal', 'journal.seq', 'entrySeq')
    .select(['tableName', 'rowId', 'before', 'after', 'action'])
    .where('entrySeq', '>', latestSeq)
    .where('tableName', 'in', ['appointments', 'blocks', 'slots'])
    .orderBy('entrySeq')
    .orderBy('position')
    .execute();
  const byServer = new Set(
    rows.filter(({ action }) => action === 'keep-generated').map(({ rowId }) => rowId),
  );
  const net = netChanges(rows.map(changeReader(catalog)));
  return {
    byPeople: net.filter(({ id }) => !byServer.has(id)),
    generated: changesTo('slots', net).flatMap(
      ({ id, after }) => (byServer.has(id) && after) || [],
    ),
  };
}

function assertNothingPlaced(write: Write, zone: ClinicTime, changes: Change[]): void {
  // A redo would leave the slot under a cancelled appointment free, and outside the shifts.
  const vacated = (write.isUndo ? [] : changesTo('appointments', changes)).map((change) => ({
    ...change,
    before: change.after,
    after: change.before,
  }));
  const row = findMisplaced(write, zone, [...changes, ...vacated]);
  if (!row) return;
  const when = whenIn(write, row.start);
  throw refusal(
    `${NOUNS[row.table]} on ${when} has been ${row.isNew ? 'added' : 'changed'} since.`,
  );
}

function assertNonePassed(write: Write, { at }: Entry, moves: Move<Span>[]): void {
  const hasPassed = ({ end }: Span): boolean => at < end && end <= write.now;
  const move = moves.find(({ from, to }) => hasPassed(from) || hasPassed(to));
  if (move)
    throw refusal(
      `The time of the appointment on ${whenIn(write, move.from.start)} has passed since, in one of the two zones.`,
    );
}

/** Slots that the server has generated since keep their clock times. Unlike a person's, they do not bar the undo. */
async function slotsBack(
  write: Write,
  zone: ClinicTime,
  changes: Change<'slots'>[],
  generated: SlotRow[],
): Promise<ZonePlan['slots']> {
  const carried = generated.filter(({ start }) => !zone.agreesWith(write.time, start));
  const removed = [...changes.flatMap(({ after }) => after ?? []), ...carried];
  const restored = changes.flatMap(({ before }) =>
    before ? { ...before, version: before.version + 1 } : [],
  );
  const moved = carried.map((slot) => changedSlot(zone, slot, atSameClock(slot, write.time, zone)));
  if (restored.length + moved.length === 0) return { removed, added: [] };

  const leaving = new Set(removed.map(({ id }) => id));
  const near = await write.db
    .selectFrom('slots')
    .selectAll()
    .where(overlapping('slots', spanAround([...restored, ...moved])))
    .execute();
  const staying = near.filter(({ id }) => !leaving.has(id));
  if (splitByRoom(restored, staying).clashing.length > 0)
    throw refusal('A slot would overlap one that has been added since.');
  return {
    removed,
    added: [...restored, ...splitByRoom(moved, [...staying, ...restored]).fitting],
  };
}

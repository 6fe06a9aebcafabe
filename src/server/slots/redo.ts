import { LIMITS } from '../../contract/limits.js';
import { addDays, DAY, daysFrom, startOfWeek } from '../../contract/wall-clock.js';
import type { OpenScope } from '../context.js';
import type { ResourceRow, SlotRow, Span } from '../database/tables.js';
import { newRow, type Write } from '../journal/write.js';
import { plannedSlots } from './plan.js';
import { unbookedSlotsAhead } from './queries.js';
import { removedSlots } from './removed.js';
import { type Placed, splitByRoom } from './room.js';
import { takenTime } from './rules.js';

interface Redo {
  outdated: SlotRow[];
  missing: Placed[];
}

/** The slots that the hours call for, on the days that the server has filled and in weeks that have any. */
async function wantedSlots(
  { db, time, now, clinic }: OpenScope,
  resource: ResourceRow,
): Promise<Placed[]> {
  const weekAt = (instant: number): string => startOfWeek(time.dateAt(instant), clinic.weekStart);
  const mark = await db
    .selectFrom('generationMarks')
    .select('until')
    .where('resourceId', '=', resource.id)
    .executeTakeFirst();
  const filledUntil = mark ? time.instantOf(mark.until) : 0;
  const byHand = await db
    .selectFrom('slots')
    .select('start')
    .where('resourceId', '=', resource.id)
    .where('start', '>=', Math.max(filledUntil, time.instantOf(weekAt(now))))
    .execute();
  const weeks = new Set(byHand.map(({ start }) => weekAt(start)));

  const plan = daysFrom(addDays(time.dateAt(now), -1), LIMITS.rangeDays);
  return [...plannedSlots(time, [resource], plan)].filter(
    ({ start }) => start > now && (start < filledUntil || weeks.has(weekAt(start))),
  );
}

/** How the future slots must change to match the hours. Booked ones stay, and deleted ones stay away. */
export async function planRedo(scope: OpenScope, resource: ResourceRow): Promise<Redo> {
  const { db, now } = scope;
  const keyOf = ({ start, end }: Span): string => `${start} ${end}`;
  const planned = await wantedSlots(scope, resource);
  const wanted = new Set(planned.map(keyOf));
  const outdated = (await unbookedSlotsAhead(scope, resource.id)).filter(
    (slot) => !wanted.has(keyOf(slot)) && slot.start < now + (LIMITS.rangeDays - 2) * DAY,
  );
  const leaving = new Set(outdated.map((slot) => slot.id));
  const taken = (await takenTime(db, planned)).filter((row) => !leaving.has(row.id));
  const removed = await removedSlots(scope, resource.id);
  // A time that was deleted and has been filled again since is no longer meant to be empty.
  const stillEmpty = splitByRoom(removed, outdated).fitting;
  return { outdated, missing: splitByRoom(planned, [...taken, ...stillEmpty]).fitting };
}

export async function redoSlots(write: Write, resource: ResourceRow): Promise<void> {
  const { outdated, missing } = await planRedo(write, resource);
  await write.deleteRows('slots', outdated);
  await write.insertRows('slots', missing.map(newRow<'slots'>));
}

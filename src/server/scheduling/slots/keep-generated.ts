import { addDays } from '../../../contract/wall-clock.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { archivedSiteIds } from '../../directory/sites/queries.js';
import { type Change, changesTo } from '../../journal/changes.js';
import { commit } from '../../journal/commit.js';
import type { Write } from '../../journal/write.js';
import { type Context, scopeOf } from '../../platform/scope/context.js';
import { slotActions } from './actions.js';
import { removedSlots } from './by-hand.js';
import { plannedSlots } from './plan.js';
import { unbookedSlotsAhead } from './queries.js';
import { splitByRoom } from './room.js';
import { newSlotRow } from './rows.js';
import { takenTime } from './rules.js';

declare module '../../platform/database/tables.js' {
  interface Tables {
    /** The day before which the server has generated a resource's slots. */
    generationMarks: { resourceId: string; until: string };
  }
}

/** Keeps each resource's weeks ahead filled. Every day is filled once, so a deleted slot stays so. */
export async function keepSlotsGenerated(context: Context): Promise<void> {
  const { db, time, now } = await scopeOf(context, null);
  const resources = await db
    .selectFrom('resources')
    .leftJoin('generationMarks', 'resourceId', 'id')
    .select(['id', 'keepWeeks', 'until'])
    .where('keepWeeks', '>', 0)
    .where('archived', '=', 0)
    .execute();

  const today = time.dateAt(now);
  for (const { id, keepWeeks, until } of resources) {
    const range = {
      from: until && until > today ? until : today,
      to: addDays(today, keepWeeks * 7),
    };
    if (range.from >= range.to) continue;
    await commit(
      context,
      { actor: null, action: slotActions['keep-generated'], about: { resources: [id] } },
      (write) => extend(write, id, range),
    );
  }
}

async function extend(
  write: Write<null>,
  resourceId: string,
  range: { from: string; to: string },
): Promise<void> {
  const { db, now, time } = write;
  const planned = [
    ...plannedSlots(time, [await findResource(db, resourceId)], range, await archivedSiteIds(db)),
  ].filter((slot) => slot.start > now);
  // Somebody may have generated further ahead by hand, and then deleted some of that.
  const taken = [...(await takenTime(db, planned)), ...(await removedSlots(write, resourceId))];
  await write.insertRows('slots', splitByRoom(planned, taken).fitting.map(newSlotRow));
  await db
    .insertInto('generationMarks')
    .values({ resourceId, until: range.to })
    .onConflict((conflict) => conflict.column('resourceId').doUpdateSet({ until: range.to }))
    .execute();
}

const DECIDING: (keyof ResourceRow)[] = [
  'shifts',
  'slotMinutes',
  'gapMinutes',
  'keepWeeks',
  'archived',
];

/**
 * Undoing a change to a resource's hours also deletes the unbooked slots that the server has generated since. The
 * server then fills those days anew, from the resource as it is after the undo.
 */
export async function takeBackGenerated(
  write: Write,
  sinceSeq: number,
  changes: Change[],
): Promise<void> {
  const reverted = new Set(changes.map(({ id }) => id));
  for (const { id: resourceId, before, after } of changesTo('resources', changes)) {
    if (DECIDING.every((key) => before?.[key] === after?.[key])) continue;
    const made = await write.db
      .selectFrom('journal')
      .innerJoin('journalChanges', 'entrySeq', 'seq')
      .select(['rowId', 'start'])
      .where('seq', '>', sinceSeq)
      .where('action', '=', 'keep-generated')
      .where('resourceId', '=', resourceId)
      .orderBy('start')
      .execute();
    if (!made[0]?.start) continue;

    const ids = new Set(made.map(({ rowId }) => rowId));
    const slots = await unbookedSlotsAhead(write, resourceId);
    await write.deleteRows(
      'slots',
      slots.filter(({ id }) => ids.has(id) && !reverted.has(id)),
    );
    await write.db
      .updateTable('generationMarks')
      .set({ until: write.time.dateAt(made[0].start) })
      .where('resourceId', '=', resourceId)
      .execute();
  }
}

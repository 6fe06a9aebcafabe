import { LIMITS } from '../../../contract/limits.js';
import { addDays, daysFrom, startOfWeek } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { archivedSiteIds } from '../../directory/sites/queries.js';
import type { Write } from '../../journal/write.js';
import type { Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import { atSameClock } from '../../platform/time/same-clock.js';
import { slotsUnder } from '../free-time/runs.js';
import { placedSlots, removedSlots, reruledSlots } from './by-hand.js';
import { plannedSlots } from './plan.js';
import { unbookedSlotsAhead } from './queries.js';
import { splitByRoom } from './room.js';
import { changedSlot, hasSameRules, newSlotRow, type PlannedSlot } from './rows.js';
import { assertVisitsAllow, type Reruled, takenTime } from './rules.js';
import type { SlotRow } from './table.js';

interface Regeneration {
  outdated: SlotRow[];
  missing: PlannedSlot[];
  /** Slots that stay where they are, and take new rules from their shift. */
  changed: Reruled[];
}

/**
 * How the future slots must change to match the hours, on the days that the server has filled and in
 * the weeks that were generated. Booked slots stay, and so does what people did by hand: a slot that
 * they placed, the rules that they set, a slot that they deleted, and a day that they emptied. `madeIn` is the zone
 * whose days the slots were generated for, if that is not the scope's.
 */
export async function planRegeneration(
  scope: OpenScope,
  resource: ResourceRow,
  madeIn = scope.time,
): Promise<Regeneration> {
  const { db, time, now, clinic } = scope;
  const resourceId = resource.id;
  const dayOf = ({ start }: Span): string => time.dateAt(start);
  const weekOf = (span: Span): string => startOfWeek(dayOf(span), clinic.weekStart);
  const days = daysFrom(addDays(time.dateAt(now), -1), LIMITS.rangeDays);
  const reach = {
    start: time.instantOf(startOfWeek(days.from, clinic.weekStart)),
    end: time.instantOf(days.to),
  };

  const [placed, removed] = [
    await placedSlots(scope, resourceId),
    await removedSlots(scope, resourceId),
  ];
  const generated = (await slotsUnder(db, { resourceId, ...reach })).filter(
    ({ id }) => !placed.has(id),
  );
  const mark = await db
    .selectFrom('generationMarks')
    .select('until')
    .where('resourceId', '=', resourceId)
    .executeTakeFirst();
  const isKept = (span: Span): boolean => dayOf(span) < (mark?.until ?? '');
  const filled = generated.map((slot) => atSameClock(slot, madeIn, time));
  const weeks = new Set(filled.filter((slot) => !isKept(slot)).map(weekOf));
  const filledDays = new Set(filled.map(dayOf));
  const emptiedDays = new Set(removed.map(dayOf).filter((day) => !filledDays.has(day)));

  const planned = [...plannedSlots(time, [resource], days, await archivedSiteIds(db))].filter(
    (slot) =>
      slot.start > now &&
      (isKept(slot) || weeks.has(weekOf(slot))) &&
      !emptiedDays.has(dayOf(slot)),
  );
  const keyOf = ({ start, end }: Span): string => `${start} ${end}`;
  const wanted = new Map(planned.map((slot) => [keyOf(slot), slot]));
  const unbooked = await unbookedSlotsAhead(scope, resourceId);
  const outdated = unbooked.filter(
    (slot) => !wanted.has(keyOf(slot)) && !placed.has(slot.id) && slot.start < reach.end,
  );
  const leaving = new Set(outdated.map(({ id }) => id));
  const taken = (await takenTime(db, planned)).filter(({ id }) => !leaving.has(id));

  const [reruled, unbookedIds] = [
    await reruledSlots(scope, resourceId),
    new Set(unbooked.map(({ id }) => id)),
  ];
  const changed = generated.flatMap((slot) => {
    const rules = wanted.get(keyOf(slot));
    if (!rules || reruled.has(slot.id)) return [];
    // Its patients have been told where to come.
    const siteId = unbookedIds.has(slot.id) ? rules.siteId : slot.siteId;
    const to = changedSlot(time, slot, { ...rules, siteId });
    return hasSameRules(slot, to) ? [] : { slot, to };
  });
  return { outdated, missing: splitByRoom(planned, [...taken, ...removed]).fitting, changed };
}

export async function regenerateSlots(write: Write, resource: ResourceRow): Promise<void> {
  const { outdated, missing, changed } = await planRegeneration(write, resource);
  await assertVisitsAllow(write, changed, 'shifts');
  for (const { slot, to } of changed) await write.replace('slots', slot, to);
  await write.deleteRows('slots', outdated);
  await write.insertRows('slots', missing.map(newSlotRow));
}

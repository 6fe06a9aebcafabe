import { LIMITS } from '../../../contract/limits.js';
import type { ExtraShift, Generated, Generation } from '../../../contract/schemas/slots.js';
import { rulesOfShift } from '../../../contract/shifts.js';
import { findResource, findResources } from '../../directory/resources/queries.js';
import { archivedSiteIds } from '../../directory/sites/queries.js';
import type { Write } from '../../journal/write.js';
import { assertNotArchived, fieldProblem, Problem } from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { likelySite } from '../free-time/hours.js';
import { plannedSlots, slotsThrough } from './plan.js';
import { splitByRoom } from './room.js';
import { newSlotRow, type PlannedSlot, plannedSlot, ruleColumnsOf } from './rows.js';
import { assertMayEditSlots, assertRulesSound, takenTime } from './rules.js';

/** Skips each slot that has already started, or that would overlap what is there. */
export async function generateSlots(write: Write, input: Generation): Promise<Generated> {
  const resources = await findResources(write.db, input.resourceIds);
  assertMayEditSlots(write, input.resourceIds);
  resources.forEach(assertNotArchived);

  const planned: PlannedSlot[] = [];
  for (const slot of plannedSlots(write.time, resources, input, await archivedSiteIds(write.db))) {
    if (planned.push(slot) > LIMITS.slotsPerGeneration) {
      throw new Problem(
        'over-limit',
        `One generation makes at most ${LIMITS.slotsPerGeneration.toLocaleString('en')} slots. ` +
          'Choose fewer weeks or fewer calendars.',
      );
    }
  }

  return addPlanned(write, planned, input);
}

/** Fills one stretch of time with slots, whatever the calendar's usual hours. */
export async function addExtraShift(write: Write, input: ExtraShift): Promise<Generated> {
  const span = readSpan(write.time, input);
  const resource = await findResource(write.db, input.resourceId);
  assertMayEditSlots(write, [resource.id]);
  assertNotArchived(resource);
  await assertRulesSound(write.db, input);

  const siteId = input.siteId ?? (await likelySite(write, resource, span.start));
  const rules = ruleColumnsOf(rulesOfShift({ ...input, siteId }));
  const slots = slotsThrough(resource, span, input.slotMinutes);
  if (slots.length === 0) throw fieldProblem('end', 'That is shorter than one slot.');
  const result = await addPlanned(
    write,
    slots.map((slot) => plannedSlot(write.time, slot, rules)),
  );
  if (result.created === 0)
    throw new Problem('overlap', 'That time has slots or appointments already.');
  return result;
}

async function addPlanned(
  write: Write,
  planned: PlannedSlot[],
  { dryRun }: Pick<Generation, 'dryRun'> = {},
): Promise<Generated> {
  const ahead = planned.filter((slot) => slot.start > write.now);
  if (planned.length > 0 && ahead.length === 0) {
    throw new Problem('in-the-past', 'That time has passed. Choose a range that is still ahead.');
  }
  const { fitting } = splitByRoom(ahead, await takenTime(write.db, ahead));
  if (!dryRun) await write.insertRows('slots', fitting.map(newSlotRow));
  return { created: fitting.length, skipped: planned.length - fitting.length };
}

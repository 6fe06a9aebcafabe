import { LIMITS } from '../../../contract/limits.js';
import type { Generated, Generation } from '../../../contract/schemas/slots.js';
import { findResources } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import { assertNotArchived, Problem } from '../../platform/problems/problem.js';
import type { Placed } from '../free-time/spans.js';
import { newSlotRow, plannedSlots } from './plan.js';
import { splitByRoom } from './room.js';
import { assertMayEditSlots, takenTime } from './rules.js';

/** Skips each slot that has already started, or that would overlap what is there. */
export async function generateSlots(write: Write, input: Generation): Promise<Generated> {
  const resources = await findResources(write.db, input.resourceIds);
  assertMayEditSlots(write, input.resourceIds);
  resources.forEach(assertNotArchived);

  const planned: Placed[] = [];
  for (const slot of plannedSlots(write.time, resources, input)) {
    if (planned.push(slot) > LIMITS.slotsPerGeneration) {
      throw new Problem(
        'over-limit',
        `One generation makes at most ${LIMITS.slotsPerGeneration.toLocaleString('en')} slots. ` +
          'Choose fewer weeks or fewer calendars.',
      );
    }
  }

  const ahead = planned.filter((slot) => slot.start > write.now);
  if (planned.length > 0 && ahead.length === 0) {
    throw new Problem('in-the-past', 'That time has passed. Choose a range that is still ahead.');
  }
  const { fitting } = splitByRoom(ahead, await takenTime(write.db, ahead));
  if (!input.dryRun) await write.insertRows('slots', fitting.map(newSlotRow));
  return { created: fitting.length, skipped: planned.length - fitting.length };
}

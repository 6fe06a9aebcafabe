import type { VersionQuery } from '../../../contract/schemas/common.js';
import type { Cleared, SlotRange } from '../../../contract/schemas/slots.js';
import { findResources } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { isDateOnly, readRange } from '../../platform/time/read-times.js';
import { findSlot } from './queries.js';
import { assertMayEditSlots, assertUnbooked, splitByBooking } from './rules.js';

export async function deleteSlot(write: Write, id: string, input: VersionQuery): Promise<void> {
  const slot = await findSlot(write.db, id);
  assertMayEditSlots(write, [slot.resourceId]);
  assertVersion(slot, input.version);
  await assertUnbooked(write, [slot]);
  await write.deleteRows('slots', [slot]);
}

/** Deletes the free slots that start on the given days, or that fit inside the given times. */
export async function clearSlots(write: Write, input: SlotRange): Promise<Cleared> {
  const range = readRange(write.time, input);
  await findResources(write.db, input.resourceIds);
  assertMayEditSlots(write, input.resourceIds);

  const slots = await write.db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', 'in', input.resourceIds)
    .where('start', '>=', range.start)
    .where('start', '<', range.end)
    .$if(!isDateOnly(input.to), (query) => query.where('end', '<=', range.end))
    .execute();
  const { free, booked } = await splitByBooking(write, slots);
  if (!input.dryRun) await write.deleteRows('slots', free);
  return { deleted: free.length, kept: booked.length };
}

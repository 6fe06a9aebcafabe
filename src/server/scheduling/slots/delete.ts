import type { VersionQuery } from '../../../contract/schemas/common.js';
import type { Cleared, SlotRange } from '../../../contract/schemas/slots.js';
import type { Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { findSlot } from './queries.js';
import { assertMayEditSlots, assertUnbooked, slotsToEdit, splitByBooking } from './rules.js';

export async function deleteSlot(write: Write, id: string, input: VersionQuery): Promise<void> {
  const slot = await findSlot(write.db, id);
  assertMayEditSlots(write, [slot.resourceId]);
  assertVersion(slot, input.version);
  await assertUnbooked(write, [slot]);
  await write.deleteRows('slots', [slot]);
}

/** Deletes the free slots of a range. */
export async function clearSlots(write: Write, input: SlotRange): Promise<Cleared> {
  const slots = await slotsToEdit(write, input);
  const { free, booked } = await splitByBooking(write, slots);
  if (!input.dryRun) await write.deleteRows('slots', free);
  return { deleted: free.length, kept: booked.length };
}

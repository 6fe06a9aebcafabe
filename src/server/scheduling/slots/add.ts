import type { NewSlot, Slot } from '../../../contract/schemas/slots.js';
import { findResource } from '../../directory/resources/queries.js';
import { newRow, type Write } from '../../journal/write.js';
import { assertNotArchived } from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { assertAhead } from '../free-time/ahead.js';
import { toSlot } from './queries.js';
import { assertMayEditSlots, assertRoomFor } from './rules.js';

export async function addSlot(write: Write, input: NewSlot): Promise<Slot> {
  const slot = newRow<'slots'>({ resourceId: input.resourceId, ...readSpan(write.time, input) });
  assertNotArchived(await findResource(write.db, slot.resourceId));
  assertMayEditSlots(write, [slot.resourceId]);
  assertAhead(write, slot);
  await assertRoomFor(write, [slot]);
  await write.insertRows('slots', [slot]);
  return toSlot(write, slot, 'free');
}

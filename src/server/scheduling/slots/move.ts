import type { Slot, SlotMove } from '../../../contract/schemas/slots.js';
import type { Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { assertAhead } from '../free-time/ahead.js';
import { findSlot, toSlot } from './queries.js';
import { assertMayEditSlots, assertRoomFor, assertUnbooked } from './rules.js';

export async function moveSlot(write: Write, id: string, input: SlotMove): Promise<Slot> {
  const span = readSpan(write.time, input);
  const slot = await findSlot(write.db, id);
  assertMayEditSlots(write, [slot.resourceId]);
  assertVersion(slot, input.version);
  assertAhead(write, span);
  await assertUnbooked(write, [slot]);
  await assertRoomFor(write, [{ ...slot, ...span }]);
  return toSlot(write, await write.update('slots', slot, span), 'free');
}

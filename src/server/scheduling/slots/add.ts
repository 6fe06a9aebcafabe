import type { NewSlot, Slot } from '../../../contract/schemas/slots.js';
import { rulesOfShift } from '../../../contract/shifts.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import { assertNotArchived } from '../../platform/problems/problem.js';
import { readSpan } from '../../platform/time/read-times.js';
import { assertAhead } from '../free-time/ahead.js';
import { likelySite, shiftAt } from '../free-time/hours.js';
import { toSlot } from './queries.js';
import { newSlotRow, plannedSlot, ruleColumnsOf } from './rows.js';
import { assertMayEditSlots, assertRoomFor, assertRulesSound } from './rules.js';

export async function addSlot(write: Write, input: NewSlot): Promise<Slot> {
  const place = { resourceId: input.resourceId, ...readSpan(write.time, input) };
  const resource = await findResource(write.db, place.resourceId);
  assertNotArchived(resource);
  assertMayEditSlots(write, [resource.id]);
  assertAhead(write, place);
  await assertRulesSound(write.db, input);

  const siteId = await likelySite(write, resource, place.start);
  const rules = rulesOfShift({ ...shiftAt(write.time, resource, place.start), siteId, ...input });
  const slot = newSlotRow(plannedSlot(write.time, place, ruleColumnsOf(rules)));
  await assertRoomFor(write, [slot]);
  await write.insertRows('slots', [slot]);
  return toSlot(write, slot, 'free', slot.places);
}

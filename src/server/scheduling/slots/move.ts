import type { Slot, SlotMove } from '../../../contract/schemas/slots.js';
import { findResource } from '../../directory/resources/queries.js';
import type { Write } from '../../journal/write.js';
import { assertVersion } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { readSpan } from '../../platform/time/read-times.js';
import { assertAhead } from '../free-time/ahead.js';
import { likelySite, shiftAt } from '../free-time/hours.js';
import type { Placed } from '../free-time/spans.js';
import { findSlot, toSlot } from './queries.js';
import { changedSlot } from './rows.js';
import { assertMayEditSlots, assertRoomFor, assertUnbooked } from './rules.js';
import type { SlotRow } from './table.js';

export async function moveSlot(write: Write, id: string, input: SlotMove): Promise<Slot> {
  const span = readSpan(write.time, input);
  const slot = await findSlot(write.db, id);
  assertMayEditSlots(write, [slot.resourceId]);
  assertVersion(slot, input.version);
  assertAhead(write, span);
  await assertUnbooked(write, [slot]);
  await assertRoomFor(write, [{ ...slot, ...span }]);
  const moved = await slotMovedTo(write, slot, { ...span, resourceId: slot.resourceId });
  return toSlot(write, await write.replace('slots', slot, moved), 'free', slot.places);
}

/** It keeps its rules, but in a shift it takes that shift's site, since that is where the person is. */
export async function slotMovedTo(scope: Scope, slot: SlotRow, to: Placed): Promise<SlotRow> {
  const resource = await findResource(scope.db, to.resourceId);
  const siteId =
    shiftAt(scope.time, resource, to.start) && (await likelySite(scope, resource, to.start));
  return changedSlot(scope.time, slot, { ...to, siteId });
}

/** What every change to slots must pass, whether it is an action, its undo or its redo. */
import { mayEditSlots } from '../../../contract/permissions.js';
import { batchesOf } from '../../platform/database/batches.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import { type Scope, whenIn } from '../../platform/scope/context.js';
import { claimIsExclusive } from '../free-time/claims.js';
import { slotIsPromised } from '../free-time/slot-conditions.js';
import { type Placed, spanAround } from '../free-time/spans.js';
import { splitByRoom } from './room.js';
import type { SlotRow } from './table.js';

export function assertMayEditSlots({ actor }: Scope, resourceIds: readonly string[]): void {
  if (!resourceIds.every((id) => mayEditSlots(actor, id))) {
    throw new Problem('forbidden', 'You can change slots on your own calendar only.');
  }
}

export async function splitByBooking(
  { db, now }: Scope,
  slots: readonly SlotRow[],
): Promise<{ free: SlotRow[]; booked: SlotRow[] }> {
  const bookedIds = new Set<string>();
  for (const ids of batchesOf(slots.map((slot) => slot.id))) {
    const rows = await db
      .selectFrom('slots')
      .select('id')
      .where('id', 'in', ids)
      .where(slotIsPromised(now))
      .execute();
    for (const row of rows) bookedIds.add(row.id);
  }
  return {
    free: slots.filter((slot) => !bookedIds.has(slot.id)),
    booked: slots.filter((slot) => bookedIds.has(slot.id)),
  };
}

export async function assertUnbooked(scope: Scope, slots: readonly SlotRow[]): Promise<void> {
  const [slot] = (await splitByBooking(scope, slots)).booked;
  if (slot) {
    const when = whenIn(scope, slot.start);
    throw new Problem(
      'slot-booked',
      `The slot on ${when} is booked, or on offer to the waitlist. Free it first.`,
    );
  }
}

/** The time that new slots must keep clear of: other slots, and appointments outside any slot. */
export async function takenTime(
  db: Db,
  wanted: readonly Placed[],
): Promise<(Placed & { id: string })[]> {
  if (wanted.length === 0) return [];
  const resourceIds = [...new Set(wanted.map((slot) => slot.resourceId))];
  const range = spanAround(wanted);
  const columns = ['resourceId', 'start', 'end'] as const;
  return db
    .selectFrom('slots')
    .select(['id', ...columns])
    .where('resourceId', 'in', resourceIds)
    .where(overlapping('slots', range))
    .unionAll(
      db
        .selectFrom('claims')
        .select(['ownerId as id', ...columns])
        .where('resourceId', 'in', resourceIds)
        .where(overlapping('claims', range))
        .where(claimIsExclusive),
    )
    .execute();
}

/** A slot that is being moved does not stand in its own way. */
export async function assertRoomFor(scope: Scope, slots: readonly SlotRow[]): Promise<void> {
  const ids = new Set(slots.map((slot) => slot.id));
  const taken = (await takenTime(scope.db, slots)).filter((row) => !ids.has(row.id));
  const [slot] = splitByRoom(slots, taken).clashing;
  if (slot) {
    const when = whenIn(scope, slot.start);
    throw new Problem('overlap', `A slot on ${when} would overlap another slot or an appointment.`);
  }
}

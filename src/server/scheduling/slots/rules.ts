/** What every change to slots must pass, whether it is an action, its undo or its redo. */
import { mayEditSlots } from '../../../contract/permissions.js';
import type { SlotRules } from '../../../contract/schemas/slot-rules.js';
import type { SlotRange } from '../../../contract/schemas/slots.js';
import { assertTypesExist, findResources } from '../../directory/resources/queries.js';
import { assertSiteInUse } from '../../directory/sites/queries.js';
import { batchesOf } from '../../platform/database/batches.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Db } from '../../platform/database/tables.js';
import { fieldProblem, Problem } from '../../platform/problems/problem.js';
import { type OpenScope, type Scope, whenIn } from '../../platform/scope/context.js';
import { isDateOnly, readRange } from '../../platform/time/read-times.js';
import { claimIsExclusive } from '../free-time/claims.js';
import { placesBooked, slotIsBooked, slotIsPromised } from '../free-time/slot-conditions.js';
import { type Placed, spanAround } from '../free-time/spans.js';
import { splitByRoom } from './room.js';
import type { SlotRow } from './table.js';

export function assertMayEditSlots({ actor }: Scope, resourceIds: readonly string[]): void {
  if (!resourceIds.every((id) => mayEditSlots(actor, id))) {
    throw new Problem('forbidden', 'You can change slots on your own calendar only.');
  }
}

/** The slots that start on the given days, or that fit inside the given times. */
export async function slotsToEdit(scope: Scope, input: SlotRange): Promise<SlotRow[]> {
  const range = readRange(scope.time, input);
  await findResources(scope.db, input.resourceIds);
  assertMayEditSlots(scope, input.resourceIds);
  return scope.db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', 'in', input.resourceIds)
    .where('start', '>=', range.start)
    .where('start', '<', range.end)
    .$if(!isDateOnly(input.to), (query) => query.where('end', '<=', range.end))
    .orderBy('start')
    .execute();
}

export async function assertRulesSound(
  db: Db,
  { siteId, visitTypeIds }: Partial<SlotRules>,
): Promise<void> {
  if (siteId) await assertSiteInUse(db, siteId);
  await assertTypesExist(db, visitTypeIds, 'visitTypeIds');
}

/** A slot as it is, and as it is to be at the same time. */
export interface Reruled {
  slot: SlotRow;
  to: SlotRow;
}

/** A slot cannot have fewer places than are booked, nor leave the site that its patients were told to come to. */
export async function assertVisitsAllow(
  scope: OpenScope,
  changes: Reruled[],
  field?: string,
): Promise<void> {
  const risky = changes.filter(
    ({ slot, to }) => to.places < slot.places || to.siteId !== slot.siteId,
  );
  for (const batch of batchesOf(risky)) {
    const rows = await scope.db
      .selectFrom('slots')
      .select(['id', placesBooked.as('booked')])
      .where(
        'id',
        'in',
        batch.map(({ slot }) => slot.id),
      )
      .where(slotIsBooked)
      .execute();
    const bookedIn = new Map(rows.map(({ id, booked }) => [id, booked]));
    for (const { slot, to } of batch) {
      const booked = bookedIn.get(slot.id);
      if (booked === undefined) continue;
      const when = whenIn(scope, slot.start);
      if (booked > to.places)
        throw fieldProblem(
          field ?? 'places',
          `The group on ${when} has ${booked} places booked, so it cannot have fewer.`,
          'slot-booked',
        );
      if (to.siteId !== slot.siteId)
        throw fieldProblem(
          field ?? 'siteId',
          `The slot on ${when} is booked, so it stays at its site. Move the visit first.`,
          'slot-booked',
        );
    }
  }
}

/** The visits in `moving` are about to leave, and do not count. */
export async function splitByBooking(
  { db, now }: Scope,
  slots: readonly SlotRow[],
  moving: string[] = [],
): Promise<{ free: SlotRow[]; booked: SlotRow[] }> {
  const bookedIds = new Set<string>();
  for (const ids of batchesOf(slots.map((slot) => slot.id))) {
    const rows = await db
      .selectFrom('slots')
      .select('id')
      .where('id', 'in', ids)
      .where(slotIsPromised(now, moving))
      .execute();
    for (const row of rows) bookedIds.add(row.id);
  }
  return {
    free: slots.filter((slot) => !bookedIds.has(slot.id)),
    booked: slots.filter((slot) => bookedIds.has(slot.id)),
  };
}

export async function assertUnbooked(
  scope: Scope,
  slots: readonly SlotRow[],
  moving?: string[],
): Promise<void> {
  const [slot] = (await splitByBooking(scope, slots, moving)).booked;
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

/** A slot that is being moved does not stand in its own way, nor do the visits that move with it. */
export async function assertRoomFor(
  scope: Scope,
  slots: readonly SlotRow[],
  moving: string[] = [],
): Promise<void> {
  const ids = new Set([...slots.map((slot) => slot.id), ...moving]);
  const taken = (await takenTime(scope.db, slots)).filter((row) => !ids.has(row.id));
  const [slot] = splitByRoom(slots, taken).clashing;
  if (slot) {
    const when = whenIn(scope, slot.start);
    throw new Problem('overlap', `A slot on ${when} would overlap another slot or an appointment.`);
  }
}

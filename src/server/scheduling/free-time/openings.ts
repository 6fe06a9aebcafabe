import type { SelectQueryBuilder } from 'kysely';
import { MINUTE } from '../../../contract/wall-clock.js';
import { findResources } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Db, Span, Tables } from '../../platform/database/tables.js';
import { slotIsFree } from '../slots/queries.js';
import { inOrderByResource, spanAround } from '../slots/room.js';
import type { SlotRow } from '../slots/table.js';

/**
 * For each of one resource's free slots, given in order, the end of the run that starts with it.
 * Slots run together if no more than the resource's gap lies between them.
 */
export function endsOfRuns(slots: readonly SlotRow[], gapMinutes: number): Map<string, number> {
  const ends = new Map<string, number>();
  let next = { start: Infinity, end: 0 };
  for (const { id, start, end } of slots.toReversed()) {
    next = { start, end: next.start - end <= gapMinutes * MINUTE ? next.end : end };
    ends.set(id, next.end);
  }
  return ends;
}

/** Those of the slots at which a visit of this length fits, on free slots that run together. */
export async function longEnough<T extends SlotRow>(
  db: Db,
  slots: T[],
  minutes: number,
): Promise<T[]> {
  if (slots.length === 0) return [];
  const length = minutes * MINUTE;
  const { start, end } = spanAround(slots);
  const resources = await findResources(db, [...new Set(slots.map((slot) => slot.resourceId))]);
  const openings = await openingsOf(db, resources, { start, end: end + length });
  const ends = new Map(openings.map(({ id, runEnd }) => [id, runEnd]));
  return slots.filter((slot) => (ends.get(slot.id) ?? 0) >= slot.start + length);
}

/** A free slot, and how far the free time from it reaches. */
export interface Opening extends SlotRow {
  runEnd: number;
}

function freeSlots(db: Db, span: Span): SelectQueryBuilder<Tables, 'slots', SlotRow> {
  return db.selectFrom('slots').selectAll().where(overlapping('slots', span)).where(slotIsFree);
}

const freeOfOne = precompiled((db, args: Span & { id: string }) =>
  freeSlots(db, args).where('resourceId', '=', args.id),
);

/** Earliest first. */
export async function openingsOf(db: Db, resources: ResourceRow[], span: Span): Promise<Opening[]> {
  if (resources.length === 0) return [];
  const ids = resources.map(({ id }) => id);
  const slots = await (ids.length === 1
    ? freeOfOne(db, { ...span, id: ids.join() })
    : freeSlots(db, span).where('resourceId', 'in', ids).execute());
  const byResource = inOrderByResource(slots);
  const openings = resources.flatMap(({ id, gapMinutes }) => {
    const own = byResource.get(id) ?? [];
    const ends = endsOfRuns(own, gapMinutes);
    return own.map((slot) => ({ ...slot, runEnd: ends.get(slot.id) ?? slot.end }));
  });
  return openings.sort((a, b) => a.start - b.start);
}

/** A visit may be longer than a slot, and then takes several that run together. */
import { MINUTE } from '../../../contract/wall-clock.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { precompiled } from '../../platform/database/precompiled.js';
import { overlapping } from '../../platform/database/spans.js';
import type { Span, Tables } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { shiftFinder } from './hours.js';
import type { Placed, Travelled } from './spans.js';

export type CalendarSlot = Tables['slots'];

/** In order of start. */
export const slotsUnder = precompiled((db, span: Placed) =>
  db
    .selectFrom('slots')
    .selectAll()
    .where('resourceId', '=', span.resourceId)
    .where(overlapping('slots', span))
    .orderBy('start'),
);

/** Gives the test of whether one slot runs on into the next: across the calendar's gap, but across no break. */
export function runTester(
  time: ClinicTime,
  resource: ResourceRow,
): (slot: Span, next: Span) => boolean {
  const shiftsAround = shiftFinder(time, resource, true);
  return ({ end: from }, { start: to }) => {
    if (from === to) return true;
    if (to - from > resource.gapMinutes * MINUTE) return false;
    // Slots that were added by hand may lie outside every shift, so only the edge of a shift makes a break.
    const shifts = shiftsAround(from);
    const endsWork = ({ end }: Span): boolean =>
      from <= end && end < to && !shifts.some(({ start }) => start === end);
    const beginsWork = ({ start }: Span): boolean =>
      from < start && start <= to && !shifts.some(({ end }) => end === start);
    return !shifts.some((shift) => endsWork(shift) || beginsWork(shift));
  };
}

/** True if slots, free or not, run together under the whole span. */
export async function isOnSlots(
  { db, time }: OpenScope,
  resource: ResourceRow,
  { start, end }: Span,
): Promise<boolean> {
  const slots = await slotsUnder(db, { resourceId: resource.id, start, end });
  const runsOn = runTester(time, resource);
  return (
    (slots[0]?.start ?? Infinity) <= start &&
    (slots.at(-1)?.end ?? 0) >= end &&
    slots.every((slot, index) =>
      runsOn(slot, slots[index + 1] ?? { start: slot.end, end: slot.end }),
    )
  );
}

/** A visit has a place in a group slot if it starts with it, is no longer, and needs no travel. */
export function groupSlotOf(visit: Travelled, slots: CalendarSlot[]): CalendarSlot | undefined {
  return slots.find(
    ({ places, start, end }) =>
      places > 1 && start === visit.start && visit.end <= end && visit.travelMinutes === 0,
  );
}

/** The group slot in which the row has a place. The database decides the same way. */
export function groupOf(
  row: Tables['appointments'],
  slots: CalendarSlot[],
): CalendarSlot | undefined {
  const slot = row.squeezeIn ? undefined : groupSlotOf(row, slots);
  return slot?.end === row.end ? slot : undefined;
}

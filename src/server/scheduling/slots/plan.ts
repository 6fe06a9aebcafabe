import { rulesOfShift, workedOn } from '../../../contract/shifts.js';
import { addDays, datesIn, MINUTE } from '../../../contract/wall-clock.js';
import { shiftsOf } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import type { Span } from '../../platform/database/tables.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { isDateOnly, readRange } from '../../platform/time/read-times.js';
import type { Placed } from '../free-time/spans.js';
import { type PlannedSlot, plannedSlot, ruleColumnsOf } from './rows.js';

export interface Plan {
  from: string;
  to: string;
  weekends?: boolean | undefined;
}

/**
 * The slots that the shifts call for. A bound that is a date takes in whole shifts, by the day they start. A bound
 * that is a time takes in only the slots wholly within it. Slots step through a shift in elapsed time.
 */
export function* plannedSlots(
  time: ClinicTime,
  resources: readonly ResourceRow[],
  plan: Plan,
  archivedSites: ReadonlySet<string>,
): Generator<PlannedSlot> {
  const range = readRange(time, plan);
  const dates = datesIn({
    // Yesterday's night shift may reach into a range of times.
    from: isDateOnly(plan.from) ? plan.from : addDays(time.dateAt(range.start), -1),
    to: isDateOnly(plan.to) ? plan.to : addDays(time.dateAt(range.end), 1),
  });
  const latestEnd = isDateOnly(plan.to) ? Infinity : range.end;

  for (const resource of resources) {
    const shifts = shiftsOf(resource);
    for (const { shift, ...hours } of dates.flatMap((date) =>
      workedOn(shifts, date, plan.weekends),
    )) {
      const rules = ruleColumnsOf(rulesOfShift(shift));
      if (archivedSites.has(rules.siteId)) continue;
      const span = {
        start: time.instantOf(hours.start),
        end: Math.min(time.instantOf(hours.end), latestEnd),
      };
      for (const slot of slotsThrough(resource, span, shift.slotMinutes))
        if (slot.start >= range.start) yield plannedSlot(time, slot, rules);
    }
  }
}

/** A remainder that is too short for a slot is dropped. */
export function slotsThrough(
  resource: ResourceRow,
  span: Span,
  minutes = resource.slotMinutes,
): Placed[] {
  const length = minutes * MINUTE;
  const slots: Placed[] = [];
  for (
    let start = span.start;
    start + length <= span.end;
    start += length + resource.gapMinutes * MINUTE
  )
    slots.push({ resourceId: resource.id, start, end: start + length });
  return slots;
}

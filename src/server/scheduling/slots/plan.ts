import { shiftsOn } from '../../../contract/shifts.js';
import { addDays, datesIn, MINUTE } from '../../../contract/wall-clock.js';
import { shiftsOf } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { sequentialId } from '../../platform/database/ids.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';
import { isDateOnly, readRange } from '../../platform/time/read-times.js';
import type { Placed } from '../free-time/spans.js';
import type { SlotRow } from './table.js';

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
): Generator<Placed> {
  const range = readRange(time, plan);
  const dates = datesIn({
    // Yesterday's night shift may reach into a range of times.
    from: isDateOnly(plan.from) ? plan.from : addDays(time.dateAt(range.start), -1),
    to: isDateOnly(plan.to) ? plan.to : addDays(time.dateAt(range.end), 1),
  });
  const latestEnd = isDateOnly(plan.to) ? Infinity : range.end;

  for (const resource of resources) {
    const length = resource.slotMinutes * MINUTE;
    const step = length + resource.gapMinutes * MINUTE;
    const shifts = shiftsOf(resource);
    for (const shift of dates.flatMap((date) => shiftsOn(shifts, date, plan.weekends))) {
      const limit = Math.min(time.instantOf(shift.end), latestEnd);
      for (let start = time.instantOf(shift.start); start + length <= limit; start += step) {
        if (start >= range.start) yield { resourceId: resource.id, start, end: start + length };
      }
    }
  }
}

export function newSlotRow({ resourceId, start, end }: Placed): SlotRow {
  return { id: sequentialId(), version: 1, resourceId, start, end };
}

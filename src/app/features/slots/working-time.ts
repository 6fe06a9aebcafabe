import type { Resource } from '../../../contract/schemas/resources';
import { shiftsOn } from '../../../contract/shifts';
import {
  addDays,
  type DateRange,
  datesIn,
  daysFrom,
  type LocalDate,
  type LocalTime,
  type Range,
} from '../../../contract/wall-clock';

/** The shifts that reach into the days, the night before them included. */
export function shiftsDuring(resource: Resource, { from, to }: DateRange): Range<LocalTime>[] {
  return datesIn({ from: addDays(from, -1), to })
    .flatMap((date) => shiftsOn(resource.shifts ?? [], date))
    .filter((shift) => shift.end > `${from}T00:00:00`);
}

/** The first day from this one on which any of them works, for a calendar to open on. */
export function nextWorkingDay(resources: Resource[], from: LocalDate): LocalDate {
  const isWorked = (date: LocalDate): boolean =>
    resources.some(({ shifts = [] }) => shiftsOn(shifts, date).length > 0);
  return datesIn(daysFrom(from, 7)).find(isWorked) ?? from;
}

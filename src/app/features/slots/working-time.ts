import { LIMITS } from '../../../contract/limits';
import type { Resource } from '../../../contract/schemas/resources';
import { rulesOfShift, type WorkedShift, workedOn } from '../../../contract/shifts';
import {
  addDays,
  dateOf,
  type DateRange,
  datesIn,
  daysFrom,
  type LocalDate,
  localTime,
  type LocalTime,
  type Range,
} from '../../../contract/wall-clock';

export function siteOf({ shift }: WorkedShift): string {
  return rulesOfShift(shift).siteId;
}

/** The shifts that reach into the days, the night before them included. Without a site, at any. */
export function shiftsDuring(
  resource: Resource,
  { from, to }: DateRange,
  siteId?: string | null,
): WorkedShift[] {
  return datesIn({ from: addDays(from, -1), to })
    .flatMap((date) => workedOn(resource.shifts ?? [], date))
    .filter((shift) => shift.end > `${from}T00:00:00` && (!siteId || siteOf(shift) === siteId));
}

export function shiftAt(resource: Resource | undefined, time: LocalTime): WorkedShift | undefined {
  const at = localTime(time);
  return (
    resource &&
    shiftsDuring(resource, daysFrom(dateOf(at), 1)).find(
      ({ start, end }) => start <= at && at < end,
    )
  );
}

export function siteAt(resource: Resource | undefined, time: LocalTime): string | undefined {
  const shift = shiftAt(resource, time);
  return shift && siteOf(shift);
}

/** The lengths of the slots that its shifts make on these days, or else its usual one. */
export function slotLengthsDuring(resource: Resource, days: DateRange): number[] {
  const lengths = shiftsDuring(resource, days).map(
    ({ shift }) => shift.slotMinutes ?? resource.slotMinutes,
  );
  return lengths.length > 0 ? lengths : [resource.slotMinutes];
}

/** The first day from this one on which any of them works, for a calendar to open on. */
export function nextWorkingDay(
  resources: Resource[],
  from: LocalDate,
  siteId?: string | null,
): LocalDate {
  const isWorked = (date: LocalDate): boolean =>
    resources.some(({ shifts = [] }) =>
      workedOn(shifts, date).some((shift) => !siteId || siteOf(shift) === siteId),
    );
  return datesIn(daysFrom(from, LIMITS.rotationWeeks * 7)).find(isWorked) ?? from;
}

/** Makes one span of those that follow each other without a break. They must be in order. */
export function joined(spans: Range<LocalTime>[]): Range<LocalTime>[] {
  const runs: Range<LocalTime>[] = [];
  for (const { start, end } of spans) {
    const last = runs.at(-1);
    if (last?.end === start) last.end = end;
    else runs.push({ start, end });
  }
  return runs;
}

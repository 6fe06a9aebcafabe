/** When and where a calendar works, by its shifts. */
import { type Shift, workedOn } from '../../../contract/shifts.js';
import { FIRST_SITE } from '../../../contract/sites.js';
import { addDays } from '../../../contract/wall-clock.js';
import { shiftsOf } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { archivedSiteIds } from '../../directory/sites/queries.js';
import type { Span } from '../../platform/database/tables.js';
import type { OpenScope } from '../../platform/scope/context.js';
import type { ClinicTime } from '../../platform/time/clinic-time.js';

export interface Sited extends Span {
  siteId: string;
}

export interface TimedShift extends Sited {
  shift: Shift;
}

/** Returns a function that gives the shifts from the day before an instant to the day after it, in order. */
export function shiftFinder(
  time: ClinicTime,
  resource: ResourceRow,
  weekends?: boolean,
): (instant: number) => TimedShift[] {
  let all: Shift[] | undefined;
  const byDate = new Map<string, TimedShift[]>();
  const on = (date: string): TimedShift[] => {
    const shifts =
      byDate.get(date) ??
      workedOn((all ??= shiftsOf(resource)), date, weekends).map(({ shift, start, end }) => ({
        shift,
        siteId: shift.siteId ?? FIRST_SITE,
        start: time.instantOf(start),
        end: time.instantOf(end),
      }));
    byDate.set(date, shifts);
    return shifts;
  };
  let last = { start: 0, end: 0, shifts: [] as TimedShift[] };
  return (instant) => {
    if (instant >= last.start && instant < last.end) return last.shifts;
    const date = time.dateAt(instant);
    const shifts = [-1, 0, 1].flatMap((days) => on(addDays(date, days)));
    last = { start: time.instantOf(date), end: time.instantOf(addDays(date, 1)), shifts };
    return shifts;
  };
}

export function shiftAt(
  time: ClinicTime,
  resource: ResourceRow,
  instant: number,
): Shift | undefined {
  return shiftFinder(
    time,
    resource,
  )(instant).find(({ start, end }) => start <= instant && instant < end)?.shift;
}

/** True if spans at the visit's site, given in order, lie under all of it. */
export function isCovered(visit: Sited, spans: Sited[]): boolean {
  let reached = visit.start;
  for (const { siteId, start, end } of spans)
    if (siteId === visit.siteId && start <= reached && reached < end) reached = end;
  return reached >= visit.end;
}

/** Where someone is likely to be at a time: at the site of that day's nearest shift, or else at their only one. */
export async function likelySite(
  { db, time }: OpenScope,
  resource: ResourceRow,
  instant: number,
): Promise<string> {
  const distance = ({ start, end }: Span): number =>
    Math.max(0, start - instant, instant - end + 1);
  const [nearest] = shiftFinder(
    time,
    resource,
  )(instant)
    .filter((shift) => distance(shift) === 0 || time.dateAt(shift.start) === time.dateAt(instant))
    .sort((a, b) => distance(a) - distance(b));
  const [only, another] = new Set(shiftsOf(resource).map(({ siteId }) => siteId ?? FIRST_SITE));
  const siteId = nearest?.siteId ?? (another ? undefined : only) ?? FIRST_SITE;
  return siteId === FIRST_SITE || (await archivedSiteIds(db)).has(siteId) ? FIRST_SITE : siteId;
}

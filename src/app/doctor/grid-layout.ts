/** How the doctor's day and week fit the shifts of the days on show. */
import { groupBy } from '../../contract/group-by';
import type { Resource } from '../../contract/schemas/resources';
import { clockOf, dateOf, type DateRange, type LocalDate } from '../../contract/wall-clock';
import { type DiaryItem, isBlock } from '../data/diary';
import { siteNameOf } from '../features/sites/site-name';
import { shiftsDuring, siteOf } from '../features/slots/working-time';
import type { ClinicService } from '../session/clinic.service';

/** The earliest clock time at which work starts on these days, or else on any. */
export function startOfWork(resource: Resource | undefined, days: DateRange): string {
  const starts = (resource ? shiftsDuring(resource, days) : [])
    .filter(({ start }) => dateOf(start) >= days.from)
    .map(({ start }) => clockOf(start));
  return starts.sort()[0] ?? resource?.shifts?.map(({ start }) => start).sort()[0] ?? '09:00';
}

/** The sites of each day, in the order of the day. */
export function sitesByDay(
  resource: Resource | undefined,
  days: DateRange,
  items: DiaryItem[],
  clinic: ClinicService,
): Map<LocalDate, string> {
  if (!resource || !clinic.hasSites()) return new Map();
  const stays = [
    ...shiftsDuring(resource, days).map((shift) => ({ start: shift.start, siteId: siteOf(shift) })),
    ...items.flatMap((item) => (isBlock(item) ? [] : item)),
  ].sort((a, b) => a.start.localeCompare(b.start));
  return new Map(
    [...groupBy(stays, ({ start }) => dateOf(start))].map(([date, ofDay]) => [
      date,
      [...new Set(ofDay.map(({ siteId }) => siteNameOf(siteId, clinic)))].join(', '),
    ]),
  );
}

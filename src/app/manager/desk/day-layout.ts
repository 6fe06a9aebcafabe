/** Which columns the diary has on a day, and what stands in each. */
import { groupBy } from '../../../contract/group-by';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Resource } from '../../../contract/schemas/resources';
import { isOpen } from '../../../contract/status';
import {
  addMinutes,
  daysFrom,
  type LocalDate,
  type LocalTime,
  localTime,
  overlaps,
  type Range,
} from '../../../contract/wall-clock';
import type { Box } from '../../calendar/box';
import type { Column } from '../../calendar/day-columns';
import { wallRange } from '../../calendar/daypilot-data';
import { hoursFor } from '../../calendar/hours';
import {
  type BlockPart,
  type DiaryItem,
  isAppointment,
  isBlock,
  isLongBlock,
  visitsIn,
} from '../../data/diary';
import { SIGN_NAMES } from '../../features/appointments/visit-notes';
import { boxOf } from '../../features/diary/boxes';
import { calendarsOf, closureOn, isAtSite, isClosure } from '../../features/diary/calendar-items';
import { siteNameOf } from '../../features/sites/site-name';
import { shiftsDuring, siteOf } from '../../features/slots/working-time';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';

const USUAL_HOURS = { start: 8, end: 18 };

/** One calendar's day. */
export interface CalendarDay extends Column {
  resource: Resource;
  items: DiaryItem[];
}

interface Wanted {
  date: LocalDate;
  siteId: string | null;
  resources: Resource[];
  /** They were asked for by name, so they have a column even on a day off. */
  areNamed: boolean;
}

export function calendarDays(
  diary: DiaryItem[],
  { date, siteId, resources, areNamed }: Wanted,
  clinic: ClinicService,
): CalendarDay[] {
  const closures = diary.filter(isClosure);
  const places = diary
    .filter((item) => isAtSite(item, siteId))
    .flatMap((item) => calendarsOf(item).map((id) => ({ id, item })));
  const byCalendar = groupBy(places, ({ id }) => id);

  return resources.flatMap((resource) => {
    const { id, name, title } = resource;
    const shifts = shiftsDuring(resource, daysFrom(date, 1), siteId);
    const own = byCalendar.get(id)?.map(({ item }) => item) ?? [];
    const time = own.flatMap((item) => (isBlock(item) ? [] : item));
    // A room's visits stand in their clinician's column, and whoever has left has only past visits.
    const isWorking =
      clinic.isRoom(resource) || resource.archived
        ? time.some((item) => item.resourceId === id && visitsIn(item).length > 0)
        : shifts.length + time.length > 0;
    if (!isWorking && !areNamed) return [];

    const closed = closures.filter((closure) => isAtSite(closure, siteId));
    const items = [...own, ...closed.flatMap((closure) => closureOn(resource, closure))];
    const siteIds = siteId ? [] : [...shifts.map(siteOf), ...time.map((item) => item.siteId)];
    const sites = [...new Set(siteIds)].map((one) => siteNameOf(one, clinic));
    const note = absenceOf(items, shifts) ?? [title, ...sites].filter(Boolean).join(' · ');
    return { id, name, note, shifts, resource, items };
  });
}

/** The title of a block that takes all of the day's shifts. */
function absenceOf(items: DiaryItem[], shifts: Range<LocalTime>[]): string | undefined {
  const coversAll = ({ block }: BlockPart): boolean =>
    shifts.every(
      ({ start, end }) => localTime(block.start) <= start && end <= localTime(block.end),
    );
  return shifts.length > 0 ? items.filter(isBlock).find(coversAll)?.block.title : undefined;
}

/** The hours of work, and one more after it for whoever has to be fitted in. */
export function hoursOf(days: CalendarDay[], date: LocalDate): Range<number> {
  const whole = { start: `${date}T00:00:00`, end: addMinutes(date, 24 * 60) };
  const spans = days
    .flatMap(({ shifts, items }) => [
      ...shifts,
      ...items.filter((item) => !isLongBlock(item)).map(wallRange),
    ])
    .flatMap((span) => partsOf(span, [], whole));
  if (spans.length === 0) return USUAL_HOURS;
  const { start, end } = hoursFor(spans, { start: 24, end: 0 });
  return { start, end: Math.min(24, end + 1) };
}

/** What is left of a span within some bounds, once the holes are cut out. */
export function partsOf(
  span: Range<LocalTime>,
  holes: Range<LocalTime>[],
  bounds: Range<LocalTime>,
): Range<LocalTime>[] {
  const last = span.end < bounds.end ? span.end : bounds.end;
  const parts: Range<LocalTime>[] = [];
  let start = span.start > bounds.start ? span.start : bounds.start;
  for (const hole of holes.toSorted((a, b) => a.start.localeCompare(b.start))) {
    if (hole.start >= last) break;
    if (hole.start > start) parts.push({ start, end: hole.start });
    if (hole.end > start) start = hole.end;
  }
  return start < last ? [...parts, { start, end: last }] : parts;
}

/** A block is drawn around the visits that it falls on, so that their names keep the column's width.
 * `known` remembers the boxes, since an update brings the whole day again for the sake of one. */
export function boxesOf(
  { id: rowId, items }: CalendarDay,
  shown: Range<LocalTime>,
  blocks: ReadonlyMap<string, BlockPart[]>,
  clinic: ClinicService,
  known: Map<string, Box<DiaryItem>>,
): Box<DiaryItem>[] {
  const visits = items.filter((item) => visitsIn(item).length > 0).map(wallRange);
  return items.flatMap((item) => {
    const key = JSON.stringify(item);
    const plain = known.get(key) ?? boxOf(item, clinic);
    known.set(key, plain);
    const box = { ...plain, rowId, deletable: false, isFixed: !isMovable(item) };
    if (isBlock(item))
      return partsOf(wallRange(item), visits, shown).map((part) => ({
        ...box,
        ...part,
        id: `${box.id}-${part.start}`,
      }));
    if (item.resourceId !== rowId) box.id += `-${rowId}`;
    if (isAppointment(item)) box.detail = detailOf(item, rowId, clinic);
    const isToRebook =
      isMovable(item) &&
      calendarsOf(item).some((id) => blocks.get(id)?.some((one) => overlaps(one, wallRange(item))));
    if (isToRebook) {
      box.signs = ['blocked', ...(box.signs ?? [])];
      box.label += `, ${SIGN_NAMES.blocked}`;
    }
    return box;
  });
}

function isMovable(item: DiaryItem): boolean {
  return visitsIn(item).some(({ status }) => isOpen(status));
}

function detailOf(
  { start, resourceId, resourceName, visitTypeId }: Appointment,
  columnId: string,
  clinic: ClinicService,
): string {
  const what =
    resourceId === columnId
      ? clinic.visitType(visitTypeId)?.name
      : $localize`with ${resourceName}:name:`;
  return [words().time(start), what].filter(Boolean).join(' · ');
}

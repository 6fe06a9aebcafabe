import { groupBy } from '../../contract/group-by';
import type { Resource } from '../../contract/schemas/resources';
import { searchForm } from '../../contract/search';
import { rulesOfShift, type Shift } from '../../contract/shifts';
import { FIRST_SITE } from '../../contract/sites';
import {
  addMinutes,
  type DateRange,
  datesIn,
  type LocalDate,
  type LocalTime,
  type Range,
} from '../../contract/wall-clock';
import type { Box, BoxArrow } from '../calendar/box';
import { wallRange } from '../calendar/daypilot-data';
import type { TimelineAxis } from '../calendar/timeline-axis';
import type { RowNote, TimelineRow } from '../calendar/timeline-rows';
import { type DiaryItem, isAppointment, isBlock, isLongBlock } from '../data/diary';
import { withArrows } from '../features/care/rounds-and-plans';
import { boxOf } from '../features/diary/boxes';
import {
  calendarsOf,
  closureOn,
  isAtSite,
  isClosure,
  siteIdOf,
} from '../features/diary/calendar-items';
import { siteNameOf } from '../features/sites/site-name';
import { shiftsDuring, siteOf } from '../features/slots/working-time';
import type { ClinicService, ResourceGroup } from '../session/clinic.service';
import { axisOver, timeColumns } from './axes';
import { cellAt, DAY_PARTS, shiftBoxes } from './shift-cells';

export type Zoom = 'hours' | 'shifts';

export interface RotaView {
  range: DateRange;
  zoom: Zoom;
  /** An hour, unless the scale is wide. */
  cellMinutes?: number;
  hours: 'business' | 'all';
  groups: ResourceGroup[];
  collapsed: ReadonlySet<string>;
  /** Null for every site. */
  siteId: string | null;
}

export interface Rota {
  axis: TimelineAxis;
  rows: TimelineRow[];
  boxes: Box<DiaryItem>[];
  arrows: BoxArrow[];
}

export function headingIdOf(group: ResourceGroup): string {
  return `department-${group.id}`;
}

/** Keeps the calendars whose name, title or department holds the text. */
export function filterGroups(groups: ResourceGroup[], text: string): ResourceGroup[] {
  const matches = (name: string): boolean => searchForm(name).includes(searchForm(text.trim()));
  return keepIn(groups, ({ name, title }, group) => [name, title, group.name].some(matches));
}

/**
 * Keeps the calendars that still have a shift at the site, or something there in the diary. One
 * without shifts, such as a room that is always open, belongs to every site.
 */
export function groupsAtSite(
  groups: ResourceGroup[],
  { siteId, from }: { siteId: string | null; from: LocalDate },
  diary: DiaryItem[],
): ResourceGroup[] {
  if (!siteId) return groups;
  const inUse = new Set(diary.filter((item) => siteIdOf(item) === siteId).flatMap(calendarsOf));
  const isThere = (shift: Shift): boolean =>
    rulesOfShift(shift).siteId === siteId && (!shift.to || shift.to > from);
  return keepIn(
    groups,
    ({ id, shifts = [] }) => inUse.has(id) || shifts.length === 0 || shifts.some(isThere),
  );
}

function keepIn(
  groups: ResourceGroup[],
  isKept: (resource: Resource, group: ResourceGroup) => boolean,
): ResourceGroup[] {
  return groups
    .map((group) => ({ ...group, resources: group.resources.filter((one) => isKept(one, group)) }))
    .filter((group) => group.resources.length > 0);
}

/** Lays a diary out for the timeline. Hiding hours never hides a slot or an appointment. */
export function layOutRota(view: RotaView, diary: DiaryItem[], clinic: ClinicService): Rota {
  const { range, zoom, hours, groups, collapsed, siteId } = view;
  const closures = diary.filter(isClosure);
  const itemsByRow = groupBy(
    diary.flatMap((item) => calendarsOf(item).map((rowId) => ({ rowId, item }))),
    ({ rowId }) => rowId,
  );
  const rows: TimelineRow[] = [];
  const boxes: Box<DiaryItem>[] = [];

  for (const group of groups) {
    const expanded = !collapsed.has(headingIdOf(group));
    rows.push({ kind: 'heading', id: headingIdOf(group), name: group.name, expanded });
    for (const resource of expanded ? group.resources : []) {
      const { id, name, title } = resource;
      const shifts = shiftsDuring(resource, range, siteId);
      const own = itemsByRow.get(id)?.map(({ item }) => item) ?? [];
      const items = [...closures.flatMap((closure) => closureOn(resource, closure)), ...own].filter(
        (item) => isAtSite(item, siteId),
      );
      const drawn =
        zoom === 'hours'
          ? items.map((item) => onRow(id, twoLines(boxOf(item, clinic))))
          : shiftBoxes(id, items, shifts);
      for (const box of drawn) boxes.push(Object.assign(box, { label: `${name}: ${box.label}` }));
      rows.push({
        kind: 'calendar',
        id,
        name,
        title,
        shifts: zoom === 'hours' ? shifts : shifts.map(({ start }) => cellAt(start)),
        notes: siteNotes(resource, own, view, clinic),
      });
    }
  }

  const columns = zoom === 'hours' ? timeColumns(view.cellMinutes ?? 60) : DAY_PARTS;
  const inUse = [
    ...rows.flatMap((row) => (row.kind === 'calendar' ? row.shifts : [])),
    ...boxes.filter(({ item }) => !isLongBlock(item)).map(wallRange),
  ];
  const { firstHour, lastHour } = clinic.settings();
  const shown = datesIn(range).map((date) => ({
    start: addMinutes(date, firstHour * 60),
    end: addMinutes(date, lastHour * 60),
  }));
  return {
    rows,
    ...(zoom === 'hours' ? withArrows(boxes) : { boxes, arrows: [] }),
    axis: axisOver(range, columns, hours === 'all' ? [...inUse, ...shown] : inUse),
  };
}

/** Each box needs an id of its own, and a visit may have one on several rows. */
function onRow(rowId: string, box: Box<DiaryItem>): Box<DiaryItem> {
  return box.rowId === rowId ? box : { ...box, rowId, id: `${box.id}-${rowId}` };
}

/** Where a calendar is, and when. With one site on show, only where it is instead. One that never leaves the first site needs no note. */
function siteNotes(
  resource: Resource,
  items: DiaryItem[],
  { range, zoom, siteId: shownId }: RotaView,
  clinic: ClinicService,
): RowNote[] {
  if (!clinic.hasSites()) return [];
  const shifts = shiftsDuring(resource, range).map((shift) => ({
    ...shift,
    siteId: siteOf(shift),
  }));
  const isInShift = ({ start, siteId }: Range<LocalTime> & { siteId: string }): boolean =>
    shifts.some((shift) => shift.siteId === siteId && shift.start <= start && start < shift.end);
  const extras = items
    .flatMap((item) => (isBlock(item) ? [] : { ...wallRange(item), siteId: item.siteId }))
    .filter((span) => !isInShift(span));
  const spans = [...shifts, ...extras];
  if (!shownId && spans.every(({ siteId }) => siteId === FIRST_SITE)) return [];
  return spans
    .filter(({ siteId }) => siteId !== shownId)
    .map((span) => {
      const { start, end } = zoom === 'hours' ? span : cellAt(span.start);
      const site = siteNameOf(span.siteId, clinic);
      return { start, end, text: shownId ? $localize`At ${site}:site:` : site };
    });
}

/**
 * Splits the patient's name over both lines of a narrow box. The time can go, since the axis shows
 * it.
 */
function twoLines(box: Box<DiaryItem>): Box<DiaryItem> {
  if (!isAppointment(box.item)) return box;
  const [title = '', ...rest] = box.title.split(' ');
  return { ...box, title, detail: rest.join(' ') };
}

import { groupBy } from '../../contract/group-by';
import { searchForm } from '../../contract/search';
import { addMinutes, type DateRange, datesIn } from '../../contract/wall-clock';
import type { Box, BoxArrow } from '../calendar/box';
import { wallRange } from '../calendar/daypilot-data';
import type { TimelineRow } from '../calendar/timeline';
import type { TimelineAxis } from '../calendar/timeline-axis';
import { type DiaryItem, isLongBlock } from '../data/diary';
import { withArrows } from '../features/care/rounds-and-plans';
import { boxOf } from '../features/diary/diary-items';
import { shiftsDuring } from '../features/slots/working-time';
import type { ClinicService, ResourceGroup } from '../session/clinic.service';
import { axisOver, hourColumns } from './axes';
import { cellAt, DAY_PARTS, shiftBoxes } from './shift-cells';

export type Zoom = 'hours' | 'shifts';

export interface RotaView {
  range: DateRange;
  zoom: Zoom;
  hours: 'business' | 'all';
  groups: ResourceGroup[];
  collapsed: ReadonlySet<string>;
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

/** Keeps the calendars whose name or department holds the text. */
export function filterGroups(groups: ResourceGroup[], text: string): ResourceGroup[] {
  const matches = (name: string): boolean => searchForm(name).includes(searchForm(text.trim()));
  return groups
    .map((group) => ({
      ...group,
      resources: group.resources.filter(({ name }) => matches(name) || matches(group.name)),
    }))
    .filter((group) => group.resources.length > 0);
}

/** Lays a diary out for the timeline. Hiding hours never hides a slot or an appointment. */
export function layOutRota(
  { range, zoom, hours, groups, collapsed }: RotaView,
  diary: DiaryItem[],
  clinic: Pick<ClinicService, 'settings' | 'visitType'>,
): Rota {
  const itemsByResource = groupBy(diary, (item) => item.resourceId);
  const rows: TimelineRow[] = [];
  const boxes: Box<DiaryItem>[] = [];

  for (const group of groups) {
    const expanded = !collapsed.has(headingIdOf(group));
    rows.push({ kind: 'heading', id: headingIdOf(group), name: group.name, expanded });
    for (const resource of expanded ? group.resources : []) {
      const { id, name } = resource;
      const shifts = shiftsDuring(resource, range);
      const closures = (itemsByResource.get('') ?? []).map((item) => ({
        ...item,
        id: `${item.id}-${id}`,
        resourceId: id,
      }));
      const items = [...closures, ...(itemsByResource.get(id) ?? [])];
      const drawn =
        zoom === 'hours'
          ? items.map((item) => twoLines(boxOf(item, clinic)))
          : shiftBoxes(items, shifts);
      for (const box of drawn) boxes.push(Object.assign(box, { label: `${name}: ${box.label}` }));
      rows.push({
        kind: 'calendar',
        id,
        name,
        shifts: zoom === 'hours' ? shifts : shifts.map(({ start }) => cellAt(start)),
      });
    }
  }

  const columns = zoom === 'hours' ? hourColumns() : DAY_PARTS;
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

/**
 * Splits the patient's name over both lines of a narrow box. The time can go, since the axis shows
 * it.
 */
function twoLines(box: Box<DiaryItem>): Box<DiaryItem> {
  if (box.tone === 'blocked') return box;
  if (box.progress) return { ...box, detail: undefined };
  const [title = '', ...rest] = box.title.split(' ');
  return { ...box, title, detail: rest.join(' ') };
}

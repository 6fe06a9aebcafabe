/**
 * Zoomed out, the timeline has one cell for each shift. Doctors' shifts differ but their rows share
 * an axis, so a shift goes in the part of the day in which it starts.
 */
import { groupBy } from '../../contract/group-by';
import {
  addMinutes,
  dateOf,
  type LocalTime,
  localTime,
  minutesBetween,
  MINUTES_PER_DAY,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import type { Box } from '../calendar/box';
import type { Cell, Column } from '../calendar/timeline-axis';
import { type DiaryItem, isBlock, placesLeftIn, visitsIn } from '../data/diary';
import { words } from '../language/words';

const MORNING: Column = { name: $localize`Morning`, start: 0, end: 12 * 60 };
export const DAY_PARTS: Column[] = [
  MORNING,
  { name: $localize`Afternoon`, start: 12 * 60, end: 17 * 60 },
  { name: $localize`Evening`, start: 17 * 60, end: MINUTES_PER_DAY },
];

/** The cell of a shift that starts at this time. */
export function cellAt(time: LocalTime): Cell {
  const date = dateOf(time);
  const part = DAY_PARTS.findLast(({ start }) => start <= minutesBetween(date, time)) ?? MORNING;
  return { name: part.name, start: addMinutes(date, part.start), end: addMinutes(date, part.end) };
}

/** One box for each shift of a calendar that has something in it. It opens onto its first item. */
export function shiftBoxes(
  rowId: string,
  items: DiaryItem[],
  shifts: Range<LocalTime>[],
): Box<DiaryItem>[] {
  const counts = countBoxes(
    rowId,
    items.filter((item) => !isBlock(item)),
    shifts,
  );
  const blocked = shifts.flatMap((shift) => {
    const { start, end } = cellAt(shift.start);
    const item = items.filter(isBlock).find((block) => overlaps(block, shift));
    if (!item || counts.some((box) => box.start === start)) return [];
    const { title } = item.block;
    const id = `${item.id}-${shift.start}`;
    return {
      id,
      rowId,
      start,
      end,
      item,
      title,
      tone: 'blocked' as const,
      label: `${words().day(start)}: ${title}`,
    };
  });
  return [...counts, ...blocked];
}

function countBoxes(
  rowId: string,
  items: DiaryItem[],
  shifts: Range<LocalTime>[],
): Box<DiaryItem>[] {
  const cellOf = (item: DiaryItem): Cell => {
    const start = localTime(item.start);
    return cellAt(
      shifts.find((shift) => shift.start <= start && start < shift.end)?.start ?? start,
    );
  };
  return [...groupBy(items, (item) => cellOf(item).start).values()].map((group) => {
    const [item] = group;
    const { name, start, end } = cellOf(item);
    const visits = group.flatMap(visitsIn);
    const booked = visits.length + group.filter(({ status }) => status === 'held').length;
    const total = group.reduce((sum, one) => sum + placesLeftIn(one), booked);
    const waiting = visits.filter(({ status }) => status === 'waiting').length;
    const counts = $localize`${booked}:booked: of ${total}:total: booked, ${waiting}:waiting: awaiting confirmation`;
    return {
      id: `${rowId}-${start}`,
      rowId,
      start,
      end,
      item,
      tone: waiting > 0 ? 'waiting' : booked === total ? 'confirmed' : 'free',
      mark: waiting > 0 ? 'waiting' : booked === total ? 'confirmed' : undefined,
      title: `${booked}/${total}`,
      label: `${words().day(start)}, ${name}: ${counts}`,
      fullness: booked / total,
    };
  });
}

/**
 * The time that selected cells stand for. An edge that falls inside a shift moves to its end, since
 * a shift belongs to the cell in which it starts.
 */
export function timeOfCells(cells: Range<LocalTime>, shifts: Range<LocalTime>[]): Range<LocalTime> {
  const after = (edge: LocalTime): LocalTime =>
    shifts.find((shift) => shift.start < edge && edge < shift.end)?.end ?? edge;
  return { start: after(cells.start), end: after(cells.end) };
}

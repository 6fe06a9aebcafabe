import {
  addMinutes,
  type DateRange,
  datesIn,
  type LocalDate,
  type LocalTime,
  minutesBetween,
  MINUTES_PER_DAY,
  type Range,
} from '../../contract/wall-clock';
import { type Column, TimelineAxis } from '../calendar/timeline-axis';
import { words } from '../language/words';

/** A day cut into columns of so many minutes. */
export function timeColumns(minutes: number): Column[] {
  return Array.from({ length: MINUTES_PER_DAY / minutes }, (_, index) => {
    const start = index * minutes;
    const time = addMinutes('2001-01-01', start);
    return {
      name: minutes === 60 ? words().hour(time) : words().time(time),
      start,
      end: start + minutes,
    };
  });
}

/** Leaves out the days and the columns that none of the spans touches. */
export function axisOver(
  range: DateRange,
  columns: Column[],
  spans: Range<LocalTime>[],
): TimelineAxis {
  const distinct = new Map(spans.map((span) => [span.start + span.end, span]));
  const days = new Set<LocalDate>();
  const used = new Set<Column>();
  for (const date of datesIn(range)) {
    for (const span of distinct.values()) {
      const [start, end] = [minutesBetween(date, span.start), minutesBetween(date, span.end)];
      for (const column of columns.filter((other) => start < other.end && other.start < end)) {
        days.add(date);
        used.add(column);
      }
    }
  }
  if (used.size === 0) return new TimelineAxis(datesIn(range), columns);

  // The number of columns must divide a day evenly, so unused ones are added back, those nearest
  // midday first.
  const fromMidday = ({ start }: Column): number => Math.abs(start - MINUTES_PER_DAY / 2);
  for (const column of columns.toSorted((a, b) => fromMidday(a) - fromMidday(b))) {
    if (MINUTES_PER_DAY % used.size !== 0) used.add(column);
  }
  return new TimelineAxis(
    [...days],
    columns.filter((column) => used.has(column)),
  );
}

/** Lays spans of one day out as the cells of a table. Times are minutes from midnight. */
import {
  dateOf,
  type LocalTime,
  minutesBetween,
  overlaps,
  type Range,
} from '../../../contract/wall-clock';

export interface Timed<T> extends Range<number> {
  item: T;
}

/** `from` and `span` count steps of the scale. A gap has no item. */
export interface Cell<T> {
  from: number;
  span: number;
  item: T | null;
}

/** For a span that lies within one day. */
export function timedOf<T>({ start, end }: Range<LocalTime>, item: T): Timed<T> {
  const day = dateOf(start);
  return { start: minutesBetween(day, start), end: minutesBetween(day, end), item };
}

/** Equal steps, from the first start to the last end. */
export function fullScale(spans: Range<number>[], interval: number): Range<number>[] {
  if (spans.length === 0) return [];
  const first = Math.floor(Math.min(...spans.map(({ start }) => start)) / interval);
  const last = Math.ceil(Math.max(...spans.map(({ end }) => end)) / interval);
  return Array.from({ length: last - first }, (_, index) => ({
    start: (first + index) * interval,
    end: (first + index + 1) * interval,
  }));
}

/**
 * A step for each time at which a span starts. It ends at the next start, or sooner if every span
 * has ended.
 */
export function occurringScale(spans: Range<number>[]): Range<number>[] {
  const starts = [...new Set(spans.map(({ start }) => start))].sort((a, b) => a - b);
  return starts.map((start, index) => {
    const lastEnd = Math.max(...spans.filter((span) => span.start <= start).map(({ end }) => end));
    return { start, end: Math.min(starts[index + 1] ?? Infinity, lastEnd) };
  });
}

/** Items that share a step go into separate lanes. Each lane's cells cover the whole scale. */
export function lanesOf<T>(items: Timed<T>[], scale: Range<number>[]): Cell<T>[][] {
  const lanes: Cell<T>[][] = [[]];
  const reach = (lane: Cell<T>[]): number => (lane.at(-1)?.from ?? 0) + (lane.at(-1)?.span ?? 0);
  const fillTo = (lane: Cell<T>[], step: number): void => {
    for (let from = reach(lane); from < step; from++) lane.push({ from, span: 1, item: null });
  };

  for (const timed of items.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const from = scale.findIndex((step) => overlaps(step, timed));
    if (from < 0) continue;
    const lane = lanes.find((other) => reach(other) <= from) ?? [];
    if (!lanes.includes(lane)) lanes.push(lane);
    fillTo(lane, from);
    lane.push({
      from,
      span: scale.findLastIndex((step) => overlaps(step, timed)) - from + 1,
      item: timed.item,
    });
  }
  for (const lane of lanes) fillTo(lane, scale.length);
  return lanes;
}

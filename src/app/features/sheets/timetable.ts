import {
  addMinutes,
  dateOf,
  type DateRange,
  datesIn,
  type LocalTime,
  localTime,
  type Range,
  splitByDay,
} from '../../../contract/wall-clock';
import { words } from '../../language/words';
import type { Tone } from '../../ui/status-looks';
import { type Cell, type Timed, timedOf, fullScale, lanesOf, occurringScale } from './table-layout';

const COLUMNS_PER_PAGE = 12;

export interface Item extends Range<LocalTime> {
  /** Empty for something that concerns every resource. */
  resourceId: string;
  title: string;
  details: string[];
  /** It goes into the heading if all of a column is there, and else into the details. */
  site?: string;
  tone: Tone;
  /** Leave that lasts all day fills the scale, but does not stretch it over the night. */
  isBackground?: true;
}

export interface TimetableOptions {
  range: DateRange;
  by: 'days' | 'resource';
  /** In minutes, or null for only the times that occur. */
  interval: number | null;
  /** The way in which time runs. */
  direction: 'down' | 'across';
  resources: { id: string; name: string }[];
}

export interface Table {
  caption: string;
  /** The heading of each step of the scale. */
  times: string[];
  tracks: { name: string; lanes: Cell<Item>[][] }[];
}

interface Part extends Range<LocalTime> {
  item: Item;
}

interface Track {
  name: string;
  parts: Part[];
}

function withSites({ name, parts }: Track): Track {
  const [site, another] = new Set(parts.flatMap(({ item }) => item.site ?? []));
  if (!another) return { name: site ? `${name}, ${site}` : name, parts };
  const withSite = (item: Item): Item =>
    item.site ? { ...item, details: [...item.details, item.site] } : item;
  return { name, parts: parts.map((part) => ({ ...part, item: withSite(part.item) })) };
}

/** By days, a table for each seven days. By resource, one for each day. A table with nothing in it is left out. */
export function buildTimetable(items: Item[], options: TimetableOptions): Table[] {
  const { range, by, resources } = options;
  const parts = items.flatMap((item) => splitByDay(item, range).map((part) => ({ ...part, item })));
  const on = (date: string): Part[] => parts.filter(({ start }) => dateOf(start) === date);
  const dates = datesIn(range);

  if (by === 'resource') {
    return dates.flatMap((date) => {
      const tracks = resources.map(({ id, name }) => ({
        name,
        parts: on(date).filter(({ item }) => [id, ''].includes(item.resourceId)),
      }));
      return tablesOf(
        words().day(date),
        tracks.filter((track) => track.parts.length > 0).map(withSites),
        options,
      );
    });
  }
  return dates
    .filter((_, index) => index % 7 === 0)
    .flatMap((first, week) => {
      const days = dates.slice(week * 7, week * 7 + 7);
      const caption = [...new Set([first, days.at(-1) ?? first])].map(words().day).join(' – ');
      return tablesOf(
        caption,
        days.map((date) => ({ name: words().shortDay(date), parts: on(date) })).map(withSites),
        options,
      );
    });
}

function tablesOf(
  caption: string,
  tracks: Track[],
  { interval, direction }: TimetableOptions,
): Table[] {
  const all = tracks.flatMap(({ parts }) => parts).map((part) => timedOf(part, part.item));
  if (all.length === 0) return [];
  const foreground = all.filter(({ item }) => !item.isBackground);
  const spans = foreground.length > 0 ? foreground : all;
  const scale = interval ? fullScale(spans, interval) : occurringScale(spans);

  // An item spells its times out only where the headings do not tell them.
  const isHeading = (minute: number): boolean =>
    interval ? minute % interval === 0 : scale.some(({ start }) => start === minute);
  const timedFor = (part: Part): Timed<Item> => {
    const { item, start, end } = timedOf(part, part.item);
    const isWhole = part.start === localTime(item.start) && part.end === localTime(item.end);
    const isTold = item.isBackground ?? (isWhole && isHeading(start) && isHeading(end));
    return {
      start,
      end,
      item: isTold ? item : { ...item, details: [words().times(item), ...item.details] },
    };
  };
  const over = (steps: Range<number>[]): Omit<Table, 'caption'> => ({
    times: steps.map(({ start }) => words().time(addMinutes('2001-01-01', start))),
    tracks: tracks.map(({ name, parts }) => ({ name, lanes: lanesOf(parts.map(timedFor), steps) })),
  });

  const whole = over(scale);
  const pieces =
    direction === 'across'
      ? inPages(scale, () => 1).map(over)
      : inPages(whole.tracks, ({ lanes }) => lanes.length).map((some) => ({
          ...whole,
          tracks: some,
        }));
  return pieces.map((piece, index) => ({
    ...piece,
    caption: pieces.length > 1 ? `${caption} (${index + 1}/${pieces.length})` : caption,
  }));
}

/** Splits what would be too wide for a page. */
function inPages<T>(things: T[], columnsOf: (thing: T) => number): T[][] {
  const pages: T[][] = [];
  let used = Infinity;
  for (const thing of things) {
    if (used + columnsOf(thing) > COLUMNS_PER_PAGE) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)?.push(thing);
    used += columnsOf(thing);
  }
  return pages;
}

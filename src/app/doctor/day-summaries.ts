import { groupBy } from '../../contract/group-by';
import { addMinutes, dateOf, type LocalDate } from '../../contract/wall-clock';
import { type Box, markOf } from '../calendar/box';
import { type DiaryItem, placesLeftIn, visitsIn } from '../data/diary';
import { words } from '../language/words';
import { lookOf } from '../ui/status-looks';

const KINDS = ['blocked', 'waiting', 'held', 'confirmed', 'free'] as const;

/** How many of each kind an item counts for. Each place in a group is one. */
function countOf(kind: (typeof KINDS)[number], item: DiaryItem): number {
  const waiting = visitsIn(item).filter(({ status }) => status === 'waiting').length;
  return {
    blocked: Number(item.status === 'blocked'),
    waiting,
    held: Number(item.status === 'held'),
    confirmed: visitsIn(item).length - waiting,
    free: placesLeftIn(item),
  }[kind];
}

/** A few counts for each day of a month. */
export function daySummaries(items: DiaryItem[]): Box<LocalDate>[] {
  return [...groupBy(items, (item) => dateOf(item.start))].flatMap(([date, ofDay]) =>
    KINDS.flatMap((kind, order) => {
      const count = ofDay.reduce((sum, item) => sum + countOf(kind, item), 0);
      if (count === 0) return [];
      const detail = {
        blocked: $localize`blocked`,
        waiting: $localize`to confirm`,
        held: $localize`held`,
        confirmed: $localize`booked`,
        free: $localize`free`,
      }[kind];
      return {
        id: `${date}-${kind}`,
        item: date,
        // The month stacks a day's boxes by their start.
        start: addMinutes(date, order),
        end: addMinutes(date, order + 1),
        tone: lookOf(kind).tone,
        mark: markOf(kind),
        title: String(count),
        detail,
        label: `${words().day(date)}: ${count} ${detail}`,
      };
    }),
  );
}

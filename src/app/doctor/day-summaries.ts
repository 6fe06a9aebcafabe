import { groupBy } from '../../contract/group-by';
import { addMinutes, dateOf, type LocalDate } from '../../contract/wall-clock';
import { type Box, markOf } from '../calendar/box';
import type { DiaryItem } from '../data/diary';
import { words } from '../language/words';

const KINDS = ['blocked', 'waiting', 'confirmed', 'free'] as const;

function kindOf({ status }: DiaryItem): (typeof KINDS)[number] {
  if (status === 'held') return 'waiting';
  return KINDS.find((kind) => kind === status) ?? 'confirmed';
}

/** A few counts for each day of a month. */
export function daySummaries(items: DiaryItem[]): Box<LocalDate>[] {
  return [...groupBy(items, (item) => dateOf(item.start))].flatMap(([date, ofDay]) =>
    KINDS.flatMap((kind, order) => {
      const count = ofDay.filter((item) => kindOf(item) === kind).length;
      if (count === 0) return [];
      const detail = {
        blocked: $localize`blocked`,
        waiting: $localize`waiting`,
        confirmed: $localize`booked`,
        free: $localize`free`,
      }[kind];
      return {
        id: `${date}-${kind}`,
        item: date,
        // The month stacks a day's boxes by their start.
        start: addMinutes(date, order),
        end: addMinutes(date, order + 1),
        tone: kind,
        mark: markOf(kind),
        title: String(count),
        detail,
        label: `${words().day(date)}: ${count} ${detail}`,
      };
    }),
  );
}

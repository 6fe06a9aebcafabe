import { minutesBetween } from '../../contract/wall-clock';
import type { Box } from '../calendar/box';
import { type DiaryItem, isAppointment } from '../data/diary';

const TICK_SIZE = 24;
const TEXT_HEIGHT = 32;
const MOST_TICKS = { side: 6, foot: 4 };

/** An appointment's checklist, if its box has room for all of it. */
export function checksFor(
  item: DiaryItem,
  room: { hourHeight: number; isWide: boolean },
): Box['checks'] {
  const items = isAppointment(item) ? (item.checklist ?? []) : [];
  const height = (minutesBetween(item.start, item.end) / 60) * room.hourHeight;
  const at = room.isWide ? 'side' : 'foot';
  const fits =
    items.length <= MOST_TICKS[at] && height >= TICK_SIZE + (at === 'foot' ? TEXT_HEIGHT : 0);
  return items.length > 0 && fits ? { at, items } : undefined;
}

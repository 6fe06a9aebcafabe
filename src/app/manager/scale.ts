import type { Resource } from '../../contract/schemas/resources';
import type { DateRange } from '../../contract/wall-clock';
import { hourWidthFor, withShorter } from '../calendar/scale';
import type { DiaryItem } from '../data/diary';
import { calendarsOf } from '../features/diary/calendar-items';
import { slotLengthsDuring } from '../features/slots/working-time';
import { USUAL_ZOOM, WIDE_ZOOM_LEVELS, type ZoomLevel } from '../ui/zoom';

/** Zoomed right out, the timeline has a cell for each shift. */
export type Scale = ZoomLevel | 'shifts';

export interface Cells {
  minutes: number;
  /** In pixels. Cells grow beyond this to fill the window. */
  width: number;
}

const SHIFT_WIDTH = 70;
/** Narrow enough that a phone always shows the heading of one. */
const WIDEST_CELL = 320;

export function scaleParam(value: string | undefined): Scale {
  if (value === 'shifts') return value;
  return WIDE_ZOOM_LEVELS.find((level) => String(level) === value) ?? USUAL_ZOOM;
}

/** The cells at which the shortest slot of these calendars shows a name. A wide hour is cut into several. */
export function cellsFor(
  scale: Scale,
  resources: Resource[],
  days: DateRange,
  diary: DiaryItem[],
): Cells {
  if (scale === 'shifts') return { minutes: 60, width: SHIFT_WIDTH };
  const ids = new Set(resources.map(({ id }) => id));
  const lengths = withShorter(
    resources
      .filter(({ shifts = [] }) => shifts.length > 0)
      .flatMap((resource) => slotLengthsDuring(resource, days)),
    diary.filter((item) => calendarsOf(item).some((id) => ids.has(id))),
  );
  const hourWidth = hourWidthFor(lengths, scale);
  const minutes = [60, 30].find((size) => (hourWidth * size) / 60 <= WIDEST_CELL) ?? 15;
  return { minutes, width: Math.ceil((hourWidth * minutes) / 60) };
}

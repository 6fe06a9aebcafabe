import type { Resource } from '../../../contract/schemas/resources';
import type { DateRange, LocalTime, Range } from '../../../contract/wall-clock';
import { wallRange } from '../../calendar/daypilot-data';
import { type DiaryItem, isBlock } from '../../data/diary';
import { shiftsDuring } from '../slots/working-time';

/** When these calendars are at work: their shifts, and the slots and visits on show, which may lie outside them. */
export function workingSpans(
  resources: Resource[],
  days: DateRange,
  onShow: DiaryItem[],
  siteId: string | null,
): Range<LocalTime>[] {
  return [
    ...resources.flatMap((resource) => shiftsDuring(resource, days, siteId)),
    ...onShow.filter((item) => !isBlock(item)).map(wallRange),
  ];
}

import type { Resource } from '../../../contract/schemas/resources';
import { dateOf, daysFrom, overlaps } from '../../../contract/wall-clock';
import { type BlockPart, type DiaryItem, isBlock, visitsIn } from '../../data/diary';
import { joined, shiftsDuring } from '../slots/working-time';

/** Null for a block that holds at every site. */
export function siteIdOf(item: DiaryItem): string | null {
  return isBlock(item) ? item.block.siteId : item.siteId;
}

/** The calendars that an item takes: its own, and those of a room or a second person. */
export function calendarsOf(item: DiaryItem): string[] {
  const others = visitsIn(item).flatMap(({ otherResourceIds }) => otherResourceIds);
  return [...new Set([item.resourceId, ...others])];
}

export function isAtSite(item: DiaryItem, siteId: string | null): boolean {
  return siteId === null || (siteIdOf(item) ?? siteId) === siteId;
}

export function isClosure(item: DiaryItem): item is BlockPart {
  return isBlock(item) && item.resourceId === '';
}

/** A closure as it falls on one calendar. That of a site covers only the shifts there. */
export function closureOn(resource: Resource, closure: BlockPart): BlockPart[] {
  const { siteId } = closure.block;
  const spans = siteId
    ? joined(shiftsDuring(resource, daysFrom(dateOf(closure.start), 1), siteId))
    : [closure];
  return spans
    .filter((span) => overlaps(span, closure))
    .map(({ start, end }) => ({
      ...closure,
      id: `${closure.id}-${resource.id}-${start}`,
      resourceId: resource.id,
      start: start > closure.start ? start : closure.start,
      end: end < closure.end ? end : closure.end,
    }));
}

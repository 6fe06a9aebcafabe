import { LIMITS } from '../../../contract/limits';
import type { Block } from '../../../contract/schemas/blocks';
import type { Rebooking } from '../../../contract/schemas/rebooking';
import {
  addDays,
  addMinutes,
  dateOf,
  daysBetween,
  daysFrom,
  localTime,
  MINUTES_PER_DAY,
  overlaps,
} from '../../../contract/wall-clock';
import type { BlocksApi } from '../../data/areas/blocks-api';
import type { TimeOut } from './block-values';

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/**
 * The appointments that a block and its repeats of the next year would cover at a new time.
 * A block does not say how it repeats, and some repeats may be gone. So this previews a pattern
 * that takes in all their dates, in one request so that no proposals collide, and keeps what they cover.
 */
export async function previewWithLater(
  api: BlocksApi,
  first: Block,
  timeOut: TimeOut,
): Promise<Rebooking[]> {
  const date = dateOf(first.start);
  const resourceId = first.resourceId ?? undefined;
  const daysOn = (await api.list({ resourceId, ...daysFrom(date, LIMITS.rangeDays) }))
    .filter(({ repeatId, start }) => repeatId === first.repeatId && dateOf(start) >= date)
    .map(({ start }) => daysBetween(date, dateOf(start)));
  const step = daysOn.reduce(commonDivisor, 0);
  const to = addDays(dateOf(timeOut.start), Math.max(0, ...daysOn) + 1);
  const all = await api.preview({
    ...timeOut,
    repeat: step ? { every: `${step}d`, to } : undefined,
  });

  const spans = daysOn.map((days) => ({
    start: addMinutes(timeOut.start, days * MINUTES_PER_DAY),
    end: addMinutes(timeOut.end, days * MINUTES_PER_DAY),
  }));
  return all.filter(({ appointment: { start, end } }) =>
    spans.some((span) => overlaps(span, { start: localTime(start), end: localTime(end) })),
  );
}

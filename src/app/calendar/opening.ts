import {
  clockOf,
  dateOf,
  type DateRange,
  type LocalTime,
  type Range,
} from '../../contract/wall-clock';

/**
 * The time that a calendar of these days opens at: now, if that is between the
 * start and the end of today's work, and otherwise the earliest hour at which work starts. Nothing if there is none.
 */
export function openingTime(
  work: Range<LocalTime>[],
  { from, to }: DateRange,
  now: LocalTime,
): LocalTime | undefined {
  const today = dateOf(now);
  const ofToday = work.filter(({ start, end }) => dateOf(start) <= today && today <= dateOf(end));
  const isAtWork =
    ofToday.some(({ start }) => start <= now) && ofToday.some(({ end }) => now < end);
  if (isAtWork && from <= today && today < to) return now;
  const [clock] = work
    .filter(({ start }) => from <= dateOf(start) && dateOf(start) < to)
    .map(({ start }) => clockOf(start))
    .sort();
  return clock && `${from}T${clock}:00`;
}

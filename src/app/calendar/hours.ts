import { dateOf, type LocalTime, minutesBetween, type Range } from '../../contract/wall-clock';

/** The hours of the day that the boxes need, and at least the usual ones. */
export function hoursFor(boxes: Range<LocalTime>[], usual: Range<number>): Range<number> {
  const hours = boxes.flatMap(({ start, end }) => {
    const hourOf = (time: LocalTime): number => minutesBetween(dateOf(start), time) / 60;
    return hourOf(end) > 24 ? [0, 24] : [hourOf(start), hourOf(end)];
  });
  return {
    start: Math.floor(Math.min(usual.start, ...hours)),
    end: Math.ceil(Math.max(usual.end, ...hours)),
  };
}

import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import {
  addMinutes,
  dateOf,
  type LocalTime,
  minutesBetween,
  type Range,
} from '../../contract/wall-clock';
import { momentInWords, timeInWords } from '../../contract/wording';
import { type Box, markOf } from '../calendar/box';
import { groupBy } from '../ui/group-by';
import { lookOf } from '../ui/status-looks';

/** The rows of the week: half hours, or quarters if some slot starts between them. */
export function rowMinutesFor(slots: Slot[]): number {
  return slots.every(({ start }) => minutesBetween(dateOf(start), start) % 30 === 0) ? 30 : 15;
}

/**
 * One box for all the slots that start in a row, cut short where the next box begins. However many
 * doctors are free, no two boxes stand side by side.
 */
export function freeBoxes(slots: Slot[], nameOf: (slot: Slot) => string): Box<Slot[]>[] {
  const rowMinutes = rowMinutesFor(slots);
  const rowOf = ({ start }: Slot): LocalTime =>
    addMinutes(start, -(minutesBetween(dateOf(start), start) % rowMinutes));
  const rows = [...groupBy(slots, rowOf)].sort(([a], [b]) => a.localeCompare(b));

  return rows.map(([start, options], index) => {
    const [first] = options;
    const length = Math.max(rowMinutes, minutesBetween(start, first.end));
    const room = minutesBetween(start, rows[index + 1]?.[0] ?? addMinutes(start, length));
    const end = addMinutes(start, Math.min(length, room));
    const doctors = new Set(options.map(({ resourceId }) => resourceId)).size;
    const detail = doctors === 1 ? nameOf(first) : $localize`${doctors}:count: doctors`;
    const label = $localize`${momentInWords(first.start)}:time:, free with ${detail}:doctors:`;
    return {
      id: start,
      start,
      end,
      item: options,
      tone: 'free',
      title: timeInWords(first.start),
      detail,
      label,
    };
  });
}

export function ownBox(appointment: Appointment): Box<Appointment> {
  const { id, start, end, status, resourceName } = appointment;
  const { word, tone } = lookOf(status);
  const label = $localize`Your appointment, ${momentInWords(start)}:time: with ${resourceName}:doctor:: ${word}:status:`;
  return {
    id,
    start,
    end,
    tone,
    label,
    item: appointment,
    mark: markOf(status),
    title: word,
    detail: resourceName,
  };
}

/** The hours of the day that the boxes need, and at least the usual ones. */
export function hoursFor(boxes: Range<LocalTime>[]): Range<number> {
  const hours = boxes.flatMap(({ start, end }) => {
    const hourOf = (time: LocalTime): number => minutesBetween(dateOf(start), time) / 60;
    return hourOf(end) > 24 ? [0, 24] : [hourOf(start), hourOf(end)];
  });
  return { start: Math.floor(Math.min(9, ...hours)), end: Math.ceil(Math.max(17, ...hours)) };
}

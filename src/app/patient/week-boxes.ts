import { groupBy } from '../../contract/group-by';
import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import { addMinutes, dateOf, type LocalTime, minutesBetween } from '../../contract/wall-clock';
import { type Box, markOf } from '../calendar/box';
import { words } from '../language/words';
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
    const detail = doctors === 1 ? nameOf(first) : `${doctors} ${words().doctors}`;
    const label = $localize`${words().moment(first.start)}:time:, free with ${detail}:doctors:`;
    return {
      id: start,
      start,
      end,
      item: options,
      tone: 'free',
      title: words().time(first.start),
      detail,
      label,
    };
  });
}

export function ownBox(appointment: Appointment): Box<Appointment> {
  const { id, start, end, status, resourceName } = appointment;
  const { word, tone } = lookOf(status);
  const label = $localize`Your appointment, ${words().moment(start)}:time: with ${resourceName}:doctor:: ${word}:status:`;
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

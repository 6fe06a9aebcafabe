import { groupBy } from '../../contract/group-by';
import type { Appointment } from '../../contract/schemas/appointments';
import type { Resource } from '../../contract/schemas/resources';
import type { Slot } from '../../contract/schemas/slots';
import { addMinutes, dateOf, type LocalTime, minutesBetween } from '../../contract/wall-clock';
import { type Box, markOf } from '../calendar/box';
import { words } from '../language/words';
import { lookOf } from '../ui/status-looks';
import { nameAndTitle } from './name-and-title';
import { placesText } from './time-notes';

export interface Names {
  calendarOf(slot: Slot): Pick<Resource, 'name' | 'title' | 'kind'> | undefined;
  /** Undefined where sites go unmentioned. */
  siteOf(slot: Slot): string | undefined;
}

function whoOf(options: Slot[], names: Names): string {
  const calendars = [...groupBy(options, ({ resourceId }) => resourceId).values()].flatMap(
    ([slot]) => names.calendarOf(slot) ?? [],
  );
  const [first, second] = calendars;
  if (!second) return first ? nameAndTitle(first) : '';
  const count = calendars.length;
  if (calendars.some(({ kind }) => kind === 'facility')) return $localize`${count}:count: choices`;
  return calendars.some(({ title }) => title)
    ? $localize`${count}:count: clinicians`
    : `${count} ${words().doctors}`;
}

function whereOf(options: Slot[], names: Names): string | undefined {
  const sites = [...new Set(options.map((slot) => names.siteOf(slot)))];
  return sites.length > 1 ? $localize`${sites.length}:count: sites` : sites[0];
}

/** The rows of the week: half hours, or quarters if some slot starts between them. */
export function rowMinutesFor(slots: Slot[]): number {
  return slots.every(({ start }) => minutesBetween(dateOf(start), start) % 30 === 0) ? 30 : 15;
}

/**
 * One box for all the slots that start in a row, cut short where the next box begins. However many
 * doctors are free, no two boxes stand side by side.
 */
export function freeBoxes(slots: Slot[], names: Names): Box<Slot[]>[] {
  const rowMinutes = rowMinutesFor(slots);
  const rowOf = ({ start }: Slot): LocalTime =>
    addMinutes(start, -(minutesBetween(dateOf(start), start) % rowMinutes));
  const rows = [...groupBy(slots, rowOf)].sort(([a], [b]) => a.localeCompare(b));

  return rows.map(([start, options], index) => {
    const [first] = options;
    const length = Math.max(rowMinutes, minutesBetween(start, first.end));
    const room = minutesBetween(start, rows[index + 1]?.[0] ?? addMinutes(start, length));
    const end = addMinutes(start, Math.min(length, room));
    const [who, where, places] = [
      whoOf(options, names),
      whereOf(options, names),
      placesText(options),
    ];
    const free = $localize`${words().moment(first.start)}:time:, free with ${who}:doctors:`;
    return {
      id: start,
      start,
      end,
      item: options,
      tone: 'free',
      title: words().time(first.start),
      // A narrow box cuts the end off, and the site matters most.
      detail: [where, places, who].filter(Boolean).join(' · '),
      label: [free, where, places].filter(Boolean).join(', '),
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

import type { DateRange } from '../../contract/wall-clock';
import { slotLengthsDuring } from '../features/slots/working-time';
import type { ResourceGroup } from '../session/clinic.service';

/** `minutes` lays out like `hours`, but wide enough to read a 10-minute box. */
export type Scale = 'minutes' | 'hours' | 'shifts';

/** The least width of a cell, which is an hour or a shift. */
export const CELL_WIDTHS: Record<Scale, number> = { minutes: 432, hours: 128, shifts: 70 };

const SHORT_SLOT_MINUTES = 20;

export function scaleParam(value: string | undefined): Scale | undefined {
  return (['minutes', 'hours', 'shifts'] as const).find((scale) => scale === value);
}

/** The share of the calendars that have shifts, from 0 to 1, with slots too short to read at the scale of hours. */
export function shareOfShortSlots(groups: ResourceGroup[], days: DateRange): number {
  const areShort = groups
    .flatMap(({ resources }) => resources)
    .filter(({ shifts = [] }) => shifts.length > 0)
    .map((resource) => Math.min(...slotLengthsDuring(resource, days)) < SHORT_SLOT_MINUTES);
  return areShort.filter(Boolean).length / Math.max(1, areShort.length);
}

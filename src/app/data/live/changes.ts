import type { ChangeHint } from '../../../contract/live';
import type { DateRange } from '../../../contract/wall-clock';

/** A hint from the server, or `all` when any calendar may have changed. */
export interface Changes extends Omit<ChangeHint, 'calendars'> {
  calendars: ChangeHint['calendars'] | 'all';
  /** Someone else may be signed in now, or nobody. */
  session?: boolean;
}

export const EVERYTHING: Changes = {
  calendars: 'all',
  clinic: true,
  patients: true,
  history: true,
  session: true,
};

export interface CalendarView extends Partial<DateRange> {
  resourceId?: string;
}

/**
 * A change to the clinic counts too: a new time zone rewrites every time on screen. So does one to a
 * record, whose name, birth date and alert are on its visits.
 */
export function touchesCalendar(
  { calendars, clinic, patients }: Changes,
  view: CalendarView,
): boolean {
  return (
    clinic ||
    patients ||
    calendars === 'all' ||
    calendars.some(
      ({ resourceId, from, to }) =>
        (resourceId === null || resourceId === (view.resourceId ?? resourceId)) &&
        (view.to === undefined || from < view.to) &&
        (view.from === undefined || view.from < to),
    )
  );
}

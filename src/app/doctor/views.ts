import {
  addDays,
  type DateRange,
  daysFrom,
  type LocalDate,
  startOfMonth,
  startOfWeek,
} from '../../contract/wall-clock';

export const VIEWS = ['day', 'week', 'month', 'list', 'requests'] as const;
export type View = (typeof VIEWS)[number];

export function viewParam(value: string | undefined): View | undefined {
  return VIEWS.find((view) => view === value);
}

/** The days that a view is about. */
export function rangeOf(view: View, date: LocalDate): DateRange {
  if (view === 'day') return daysFrom(date, 1);
  if (view === 'month') return { from: startOfMonth(date), to: startOfMonth(date, 1) };
  return daysFrom(view === 'week' ? startOfWeek(date) : date, 7);
}

/** The days that it draws: a month's grid starts and ends with its neighbours' days. */
export function drawnRangeOf(view: View, date: LocalDate): DateRange {
  const { from, to } = rangeOf(view, date);
  return view === 'month'
    ? { from: startOfWeek(from), to: startOfWeek(addDays(to, 6)) }
    : { from, to };
}

export function stepFrom(view: View, date: LocalDate, direction: number): LocalDate {
  if (view === 'month') return startOfMonth(date, direction);
  return addDays(date, direction * (view === 'day' ? 1 : 7));
}

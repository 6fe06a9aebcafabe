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
export function rangeOf(view: View, date: LocalDate, weekStart: number): DateRange {
  if (view === 'day') return daysFrom(date, 1);
  if (view === 'month') return { from: startOfMonth(date), to: startOfMonth(date, 1) };
  return daysFrom(view === 'week' ? startOfWeek(date, weekStart) : date, 7);
}

/** The days that it draws: a month's grid starts and ends with its neighbours' days. */
export function drawnRangeOf(view: View, date: LocalDate, weekStart: number): DateRange {
  const { from, to } = rangeOf(view, date, weekStart);
  return view === 'month'
    ? { from: startOfWeek(from, weekStart), to: startOfWeek(addDays(to, 6), weekStart) }
    : { from, to };
}

export function stepFrom(view: View, date: LocalDate, direction: number): LocalDate {
  if (view === 'month') return startOfMonth(date, direction);
  return addDays(date, direction * (view === 'day' ? 1 : 7));
}

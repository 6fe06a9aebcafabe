import type { FieldErrors } from '../../../contract/problem';
import type { Shift } from '../../../contract/shifts';
import { addDays, daysBetween, type LocalDate, weekdayOf } from '../../../contract/wall-clock';
import { type Cell, type DayShift, groupWeek, tidy, type Week, weekOf } from './week-of-shifts';

/**
 * A week of shifts and the dates between which it holds. The server knows only each shift's own
 * dates: terms are how the editor shows "these hours until March, and those from then on".
 * A shift in a term has dates only where they are narrower than the term's, or begin a rotation.
 */
export interface Term {
  from?: LocalDate;
  /** The first day without it. */
  to?: LocalDate;
  week: Week;
}

export interface CellErrors extends Cell {
  term: number;
  errors: FieldErrors;
}

const NEVER = '9999-12-31';

function rotates({ everyWeeks = 1 }: DayShift): boolean {
  return everyWeeks > 1;
}

function termOf(shifts: Shift[], from?: LocalDate, to?: LocalDate): Term {
  const own = shifts.map((shift) => ({
    ...shift,
    from: shift.from === from && !rotates(shift) ? undefined : shift.from,
    to: shift.to === to ? undefined : shift.to,
  }));
  return { from, to, week: weekOf(own) };
}

/** A new term begins wherever no shift runs across the date. There is always at least one. */
export function termsOf(shifts: Shift[]): Term[] {
  const runs: { from?: LocalDate; to: LocalDate; shifts: Shift[] }[] = [];
  for (const shift of shifts.toSorted((a, b) => (a.from ?? '').localeCompare(b.from ?? ''))) {
    const [run, { from, to = NEVER }] = [runs.at(-1), shift];
    if (run && (from ?? '') < run.to) {
      run.shifts.push(shift);
      if (to > run.to) run.to = to;
    } else runs.push({ from, to, shifts: [shift] });
  }
  if (runs.length === 0) return [termOf([])];
  return runs.map(({ shifts, from, to }) => termOf(shifts, from, to === NEVER ? undefined : to));
}

/** The earliest `from`, on or after `date`, with which a weekday's shift keeps its weeks. */
function fromInPhase(shift: DayShift, day: number, date: LocalDate): LocalDate {
  const { from, everyWeeks = 1 } = shift;
  if (!from || from >= date) return from ?? date;
  const next = addDays(date, (day + 1 - weekdayOf(date) + 7) % 7);
  const week = Math.floor(daysBetween(from, next) / 7);
  const nextOn = addDays(from, Math.ceil(week / everyWeeks) * everyWeeks * 7);
  return nextOn > date ? nextOn : date;
}

/** The term's week, with each shift's dates in full. */
function datedWeek({ from, to, week }: Term): Week {
  return week.map((shifts, day) =>
    shifts.map((shift) => ({
      ...shift,
      from: from ? fromInPhase(shift, day, from) : shift.from,
      to: to && (!shift.to || to < shift.to) ? to : shift.to,
    })),
  );
}

function groupTerms(terms: Term[]): { term: number; shift: Shift; cells: Cell[] }[] {
  return terms.flatMap((one, term) =>
    groupWeek(datedWeek(one)).map((group) => ({ ...group, term })),
  );
}

export function shiftsOfTerms(terms: Term[]): Shift[] {
  return groupTerms(terms).map(({ shift }) => shift);
}

/** Finds the cells that the server's errors on `shiftsOfTerms(terms)` are about. */
export function locateErrors(terms: Term[], all: FieldErrors): CellErrors[] {
  return groupTerms(terms).flatMap(({ term, cells }, index) => {
    const prefix = `shifts.${index}.`;
    const own = Object.entries(all).filter(([path]) => path.startsWith(prefix));
    const errors = Object.fromEntries(own.map(([path, text]) => [path.slice(prefix.length), text]));
    return own.length > 0 ? cells.map((cell) => ({ ...cell, term, errors })) : [];
  });
}

export function isWithin({ from = '', to = NEVER }: Term, date: LocalDate): boolean {
  return from < date && date < to;
}

/** Ends a term at a date and begins a copy there. Together they are worked as the term was. */
export function cutTerm(term: Term, date: LocalDate): [Term, Term] {
  const before = term.week.map((shifts) => shifts.filter(({ from = '' }) => from < date));
  const after = term.week.map((shifts, day) =>
    shifts.flatMap((shift) => {
      const from = fromInPhase(shift, day, date);
      if (from >= (shift.to ?? term.to ?? NEVER)) return [];
      return [tidy({ ...shift, from: from === date && !rotates(shift) ? undefined : from })];
    }),
  );
  return [
    { from: term.from, to: date, week: before },
    { from: date, to: term.to, week: after },
  ];
}

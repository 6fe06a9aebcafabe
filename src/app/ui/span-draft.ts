import { computed, signal, untracked } from '@angular/core';
import {
  addDays,
  addMinutes,
  clockOf,
  dateOf,
  isLocalDate,
  type LocalTime,
  minutesOfClock,
  type Range,
} from '../../contract/wall-clock';
import { ApiProblem } from '../data/http/api-problem';

/** A day with a start and an end, as it is being typed. */
export class SpanDraft {
  readonly date = signal('');
  readonly start = signal('');
  readonly end = signal('');

  private length = 0;
  private readonly original = signal<Range<LocalTime>>({ start: '', end: '' });
  private readonly wasOvernight = computed(
    () => dateOf(this.original().start) !== dateOf(this.original().end),
  );

  readonly isChanged = computed(() => {
    const { start, end } = this.original();
    return (
      this.date() !== dateOf(start) ||
      this.start() !== clockOf(start) ||
      this.end() !== clockOf(end)
    );
  });

  constructor(span: Range<LocalTime>) {
    // It may be made inside a `computed`, where setting a signal throws.
    untracked(() => this.reset(span));
  }

  reset(span: Range<LocalTime>): void {
    this.original.set(span);
    this.date.set(dateOf(span.start));
    this.start.set(clockOf(span.start));
    this.end.set(clockOf(span.end));
  }

  /** The end follows the start, so that moving keeps the length. */
  setStart(start: string): void {
    if (this.start() && this.end())
      this.length = minutesOfClock(this.end()) - minutesOfClock(this.start());
    this.start.set(start);
    if (start) this.end.set(clockOf(addMinutes(`2001-01-01T${start}:00`, this.length)));
  }

  /** Throws a problem that names the field, if one is missing. */
  read(): Range<LocalTime> {
    const [date, start, end] = [this.date(), this.start(), this.end()];
    if (!isLocalDate(date)) throw ApiProblem.inFields({ date: $localize`Enter a date.` });
    if (!start) throw ApiProblem.inFields({ start: $localize`Enter a start time.` });
    if (!end) throw ApiProblem.inFields({ end: $localize`Enter an end time.` });
    // An end before the start is usually a typing mistake, so it means the next day only for a
    // likely night shift.
    const isOvernight =
      end <= start &&
      (this.wasOvernight() || (start >= '18:00' && end <= '06:00') || end === '00:00');
    return { start: `${date}T${start}:00`, end: `${addDays(date, isOvernight ? 1 : 0)}T${end}:00` };
  }
}

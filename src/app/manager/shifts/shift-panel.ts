import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  output,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { LIMITS } from '../../../contract/limits';
import type { FieldErrors } from '../../../contract/problem';
import type { SlotRules } from '../../../contract/schemas/slot-rules';
import { rulesOfShift } from '../../../contract/shifts';
import { addDays, type LocalDate, type Range, weekdayOf } from '../../../contract/wall-clock';
import { sameJson } from '../../data/live/live-query';
import { SlotRuleFields } from '../../features/slot-rules/slot-rule-fields';
import { Field } from '../../ui/field';
import { DateFields } from './date-fields';
import { type SlotLengths, SplitFields } from './split-fields';
import {
  type Cell,
  changeCells,
  clockInWords,
  type DayShift,
  splitShift,
  type Week,
  weekdayName,
} from './week-of-shifts';

/** What the panel has changed, so that a day which is ticked later gets the same, and one unticked loses it. */
interface Edit {
  before: Week;
  changes: Partial<DayShift>;
  after: Week;
}

/** The rules of one shift. Changes also reach the shift with the same times on each day that is ticked. */
@Component({
  selector: 'db-shift-panel',
  imports: [FormsModule, DateFields, Field, SlotRuleFields, SplitFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', role: 'group', tabindex: '-1', '[attr.aria-label]': 'heading()' },
  templateUrl: './shift-panel.html',
  styles: `
    :host {
      --gap: 12px;

      margin: 0 8px 8px;
      padding: 12px;
      border-radius: 8px;
      outline: none;
      scroll-margin-block: 80px;
      background: var(--sunken);
    }

    .days {
      column-gap: 14px;
    }
  `,
})
export class ShiftPanel {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly week = model.required<Week>();
  readonly cell = model.required<Cell>();
  readonly lengths = input.required<SlotLengths>();
  /** The date from which a new rotation counts. */
  readonly soonest = input.required<LocalDate>();
  readonly errors = input.required<FieldErrors>();
  readonly done = output();

  private edit: Edit | undefined;

  protected readonly rotations = Array.from({ length: LIMITS.rotationWeeks - 1 }, (_, n) => n + 2);
  protected readonly alsoOn = signal<number[]>([]);
  protected readonly shift = computed(
    () => this.week()[this.cell().day]?.[this.cell().place] ?? { start: '', end: '' },
  );
  protected readonly rules = computed(() => rulesOfShift(this.shift()));
  protected readonly heading = computed(() => {
    const [day, { start, end }] = [weekdayName(this.cell().day + 1), this.shift()];
    return $localize`Rules for ${day}:day:, ${clockInWords(start)}:start: – ${clockInWords(end)}:end:`;
  });
  protected readonly twins = computed(() =>
    this.week().flatMap((shifts, day) => {
      const { start, end } = this.shift();
      const place = shifts.findIndex((other) => other.start === start && other.end === end);
      return place < 0 || day === this.cell().day ? [] : { day, place, name: weekdayName(day + 1) };
    }),
  );
  protected readonly isOnAll = computed(() =>
    this.twins().every(({ day }) => this.alsoOn().includes(day)),
  );
  private readonly cells = computed(() => [
    this.cell(),
    ...this.twins().filter(({ day }) => this.alsoOn().includes(day)),
  ]);

  constructor() {
    // It opens under the whole day, which on a phone may be out of sight.
    afterNextRender(() => this.host.scrollIntoView({ block: 'nearest' }));
  }

  protected toggle(day: number): void {
    this.alsoOn.update((days) =>
      days.includes(day) ? days.filter((other) => other !== day) : [...days, day],
    );
    this.change({});
  }

  protected toggleAll(): void {
    this.alsoOn.set(this.isOnAll() ? [] : this.twins().map(({ day }) => day));
    this.change({});
  }

  /** Passes on only what differs, so that the other days keep their own site, say. */
  protected setRules(rules: SlotRules): void {
    const changed = Object.entries(rules).filter(
      ([name, value]) => !sameJson(value, this.rules()[name as keyof SlotRules]),
    );
    this.change(Object.fromEntries(changed));
  }

  /** A rotation needs a first day, so it gets the next on which the shift is worked. */
  protected setRotation(everyWeeks: number): void {
    const soonest = this.soonest();
    const next = addDays(soonest, (this.cell().day + 1 - weekdayOf(soonest) + 7) % 7);
    this.change(everyWeeks > 1 ? { everyWeeks, from: this.shift().from ?? next } : { everyWeeks });
  }

  protected change(more: Partial<DayShift>): void {
    // A change in the grid makes a fresh start.
    const edit = this.edit?.after === this.week() ? this.edit : undefined;
    const [before, changes] = [edit?.before ?? this.week(), { ...edit?.changes, ...more }];
    const after = changeCells(before, this.cells(), (shift) => [{ ...shift, ...changes }]);
    this.edit = { before, changes, after };
    this.week.set(after);
  }

  /** The panel goes on with the part. */
  protected split(part: Range<string>): void {
    const { day, place } = this.cell();
    const isFirst = part.start === this.shift().start;
    this.week.set(changeCells(this.week(), this.cells(), (shift) => splitShift(shift, part)));
    this.cell.set({ day, place: isFirst ? place : place + 1 });
    this.host.focus();
  }
}

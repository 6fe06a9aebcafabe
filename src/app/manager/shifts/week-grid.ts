import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  model,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { FieldErrors } from '../../../contract/problem';
import type { LocalDate } from '../../../contract/wall-clock';
import { ClinicService } from '../../session/clinic.service';
import { Icon } from '../../ui/icon';
import { TimeInput } from '../../ui/time-input';
import { describeShift } from './describe-shifts';
import { ShiftPanel } from './shift-panel';
import type { SlotLengths } from './split-fields';
import type { CellErrors } from './terms';
import {
  type Cell,
  changeCells,
  copyToWorkingDays,
  type DayShift,
  tidy,
  type Week,
  weekdayName,
} from './week-of-shifts';

/** What the rules of a shift depend on, outside its week. */
export interface RuleContext extends SlotLengths {
  soonest: LocalDate;
  errors: CellErrors[];
}

/** Edits the shifts of a week, a day to each row. */
@Component({
  selector: 'db-week-grid',
  imports: [FormsModule, Icon, ShiftPanel, TimeInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './week-grid.html',
  styleUrl: './week-grid.scss',
})
export class WeekGrid {
  private readonly clinic = inject(ClinicService);

  readonly week = model.required<Week>();
  readonly error = input<string>();
  /** Without it, the grid edits times alone. */
  readonly ruleContext = input<RuleContext>();

  private opener: HTMLElement | undefined;
  /** Each opening gets a panel of its own, which `key` tells apart. */
  protected readonly opened = signal<{ key: object; cell: Cell }[]>([]);

  protected readonly days = computed(() =>
    this.week().map((_, offset) => {
      const index = (this.clinic.settings().weekStart - 1 + offset) % 7;
      const shifts = this.week()[index] ?? [];
      const notes = shifts.map((shift, place) => ({
        summary: describeShift(shift, this.clinic),
        error: Object.values(this.errorsOf({ day: index, place })).join(' '),
      }));
      const hasNotes = notes.some(({ summary, error }) => summary || error);
      return { index, name: weekdayName(index + 1), shifts, notes, hasNotes };
    }),
  );
  protected readonly firstWorkingDay = computed(() =>
    this.days().find(({ shifts }) => shifts.length > 0),
  );

  protected errorsOf({ day, place }: Cell): FieldErrors {
    const all = this.ruleContext()?.errors;
    return all?.find((cell) => cell.day === day && cell.place === place)?.errors ?? {};
  }

  protected isOpen(day: number, place: number): boolean {
    return this.opened().some(({ cell }) => cell.day === day && cell.place === place);
  }

  protected toggleRules(day: number, place: number, opener: HTMLElement): void {
    this.opener = opener;
    this.opened.set(this.isOpen(day, place) ? [] : [{ key: {}, cell: { day, place } }]);
  }

  protected closeRules(): void {
    this.opened.set([]);
    this.opener?.focus();
  }

  /** A day that is switched on starts with the hours of the first working day. */
  protected toggle(day: number): void {
    const usual = this.firstWorkingDay()?.shifts ?? [{ start: '09:00', end: '17:00' }];
    this.change(day, (shifts) => (shifts.length > 0 ? [] : usual));
  }

  /** A further shift is where the day's last one is. */
  protected add(day: number): void {
    this.change(day, (shifts) => {
      const last = shifts.at(-1);
      return [...shifts, tidy({ start: last?.end ?? '', end: '', siteId: last?.siteId })];
    });
  }

  protected remove(day: number, place: number): void {
    this.change(day, (shifts) => shifts.toSpliced(place, 1));
  }

  protected set(day: number, place: number, times: Partial<DayShift>): void {
    this.week.update((week) =>
      changeCells(week, [{ day, place }], (shift) => [{ ...shift, ...times }]),
    );
  }

  protected copyToWorkingDays(shifts: DayShift[]): void {
    this.opened.set([]);
    this.week.update((week) => copyToWorkingDays(week, shifts));
  }

  private change(day: number, update: (shifts: DayShift[]) => DayShift[]): void {
    this.opened.set([]);
    this.week.update((week) => week.with(day, update(week[day] ?? [])));
  }
}

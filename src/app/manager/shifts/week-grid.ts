import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import type { Range } from '../../../contract/wall-clock';
import { ClinicService } from '../../session/clinic.service';
import { Icon } from '../../ui/icon';
import { type Week, weekdayName } from './week-of-shifts';

/** Edits the shifts of a week, a day to each row. */
@Component({
  selector: 'db-week-grid',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './week-grid.html',
  styleUrl: './week-grid.scss',
})
export class WeekGrid {
  private readonly clinic = inject(ClinicService);

  readonly week = model.required<Week>();
  readonly error = input<string>();

  protected readonly days = computed(() =>
    this.week().map((_, offset) => {
      const index = (this.clinic.settings().weekStart - 1 + offset) % 7;
      return { index, name: weekdayName(index + 1), shifts: this.week()[index] ?? [] };
    }),
  );
  protected readonly firstWorkingDay = computed(() =>
    this.days().find(({ shifts }) => shifts.length > 0),
  );

  /** A day that is switched on starts with the hours of the first working day. */
  protected toggle(day: number): void {
    const usual = this.firstWorkingDay()?.shifts ?? [{ start: '09:00', end: '17:00' }];
    this.change(day, (shifts) => (shifts.length > 0 ? [] : usual));
  }

  protected add(day: number): void {
    this.change(day, (shifts) => [...shifts, { start: shifts.at(-1)?.end ?? '', end: '' }]);
  }

  protected remove(day: number, place: number): void {
    this.change(day, (shifts) => shifts.toSpliced(place, 1));
  }

  protected set(day: number, place: number, shift: Range<string>): void {
    this.change(day, (shifts) => shifts.with(place, shift));
  }

  protected copyToWorkingDays(shifts: Range<string>[]): void {
    this.week.update((week) => week.map((own) => (own.length > 0 ? shifts : own)));
  }

  private change(day: number, update: (shifts: Range<string>[]) => Range<string>[]): void {
    this.week.update((week) => week.with(day, update(week[day] ?? [])));
  }
}

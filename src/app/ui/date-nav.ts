import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { addDays, type DateRange, type LocalDate, startOfMonth } from '../../contract/wall-clock';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { GoToDate } from './go-to-date';
import { Icon } from './icon';

export function titleOf({ from, to }: DateRange): string {
  const last = addDays(to, -1);
  if (from === last) return words().shortDay(from);
  if (from.endsWith('-01') && to.endsWith('-01')) return words().month(from);
  // "21 – 27 Dec 2026" reads well only where the day comes first.
  const isOneMonth =
    startOfMonth(from) === startOfMonth(last) && /^\d\d? /.test(words().date(last));
  return `${isOneMonth ? Number(from.slice(8)) : words().dayAndMonth(from)} – ${words().date(last)}`;
}

/** Names the days on screen, and moves through them. */
@Component({
  selector: 'db-date-nav',
  imports: [GoToDate, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button class="button today" type="button" (click)="picked.emit(clinic.today())" i18n>
      Today
    </button>
    <button
      class="button quiet icon-only"
      type="button"
      aria-label="Earlier"
      i18n-aria-label
      [disabled]="isAtStart()"
      (click)="stepped.emit(-1)"
    >
      <db-icon name="back" />
    </button>
    <button
      class="button quiet icon-only"
      type="button"
      aria-label="Later"
      i18n-aria-label
      (click)="stepped.emit(1)"
    >
      <db-icon name="forward" />
    </button>
    <h2 aria-live="polite">{{ title() }}</h2>
    <button
      #opener
      class="button quiet icon-only"
      type="button"
      aria-label="Go to a date"
      i18n-aria-label
      aria-haspopup="dialog"
      [attr.aria-expanded]="isPicking()"
      (click)="isPicking.set(!isPicking())"
    >
      <db-icon name="calendar" />
    </button>
    @if (isPicking()) {
      @defer (on immediate) {
        <db-go-to-date
          [opener]="opener"
          [date]="range().from"
          [earliest]="earliest()"
          (picked)="picked.emit($event)"
          (closed)="isPicking.set(false)"
        />
      }
    }
  `,
  styles: `
    :host {
      display: flex;
      flex: 1 1 auto;
      align-items: center;
    }

    .today {
      margin-inline-end: 4px;
      padding-inline: 12px;
    }

    h2 {
      margin-inline-start: 4px;
      line-height: 1.2;
    }

    @media (max-width: 799px) {
      h2 {
        flex: 1;
        font-size: 0.9375rem;
      }
    }
  `,
})
export class DateNav {
  protected readonly clinic = inject(ClinicService);

  readonly range = input.required<DateRange>();
  readonly earliest = input<LocalDate>();
  readonly stepped = output<1 | -1>();
  readonly picked = output<LocalDate>();

  protected readonly title = computed(() => titleOf(this.range()));
  protected readonly isAtStart = computed(() => this.range().from <= (this.earliest() ?? ''));
  protected readonly isPicking = signal(false);
}

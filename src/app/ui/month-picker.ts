import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import {
  addDays,
  datesIn,
  daysFrom,
  type LocalDate,
  startOfMonth,
} from '../../contract/wall-clock';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { Icon } from './icon';

const DAY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};
const MONTH_STEPS: Record<string, number> = { PageUp: -1, PageDown: 1 };
const OLDEST_AGE = 120;

/** One month to pick a day from. It always has six weeks, so that its arrows stay where they are. */
@Component({
  selector: 'db-month-picker',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './month-picker.html',
  styles: `
    .head {
      display: flex;
      align-items: center;
      gap: 4px;
    }

    strong {
      flex: 1;
      text-align: center;
    }

    select {
      width: auto;
    }

    .days {
      display: grid;
      grid-template-columns: repeat(7, var(--control));
      text-align: center;

      .button {
        font-weight: 400;
      }

      .outside {
        color: var(--muted);
      }

      [aria-current] {
        border-color: var(--accent);
        font-weight: 700;
      }
    }
  `,
})
export class MonthPicker {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly clinic = inject(ClinicService);

  readonly date = input('');
  readonly earliest = input<LocalDate>();
  /** For a date of birth, which is too many months away. */
  readonly hasYears = input(false);
  readonly picked = output<LocalDate>();

  /** The day that the arrow keys move. Its month is the one on show. */
  protected readonly cursor = linkedSignal(() => this.allowed(this.date() || this.clinic.today()));
  private readonly month = computed(() => startOfMonth(this.cursor()));

  protected readonly title = computed(() => {
    const title = words().month(this.month());
    return this.hasYears() ? title.replace(/ \d+$/, '') : title;
  });
  protected readonly days = computed(() =>
    datesIn(daysFrom(this.clinic.weekOf(this.month()), 42)).map((date) => ({
      date,
      number: Number(date.slice(8)),
      name: `${words().day(date)} ${date.slice(0, 4)}`,
      isOutside: startOfMonth(date) !== this.month(),
    })),
  );
  protected readonly weekdays = computed(() =>
    this.days()
      .slice(0, 7)
      .map(({ date }) => words().weekday(date).slice(0, 2)),
  );
  protected readonly years = computed(() => {
    const thisYear = Number(this.clinic.today().slice(0, 4));
    return Array.from({ length: OLDEST_AGE + 1 }, (_, age) => String(thisYear - age));
  });

  protected turn(months: number): void {
    this.cursor.set(this.allowed(startOfMonth(this.month(), months)));
  }

  protected turnToYear(year: string): void {
    this.cursor.set(year + this.month().slice(4));
  }

  protected moveCursor(event: KeyboardEvent): void {
    const [days, months] = [DAY_STEPS[event.key], MONTH_STEPS[event.key]];
    if (days) this.cursor.update((date) => this.allowed(addDays(date, days)));
    else if (months) this.turn(months);
    else return;
    event.preventDefault();
    event.stopPropagation();
    afterNextRender(() => this.host.querySelector<HTMLElement>('[tabindex="0"]')?.focus(), {
      injector: this.injector,
    });
  }

  private allowed(date: LocalDate): LocalDate {
    const earliest = this.earliest();
    return earliest && date < earliest ? earliest : date;
  }
}

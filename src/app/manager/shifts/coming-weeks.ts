import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { rulesOfShift, type Shift, workedOn } from '../../../contract/shifts';
import { addDays, datesIn, daysFrom, type LocalDate } from '../../../contract/wall-clock';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { Icon } from '../../ui/icon';
import { describeDates, joinShifts } from './describe-shifts';
import { clockInWords } from './week-of-shifts';

const DAYS_SHOWN = 28;

/** Four weeks as the shifts make them. */
@Component({
  selector: 'db-coming-weeks',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <div class="row">
      <button
        class="button icon-only"
        type="button"
        aria-label="Earlier weeks"
        i18n-aria-label
        (click)="turn(-1)"
      >
        <db-icon name="back" />
      </button>
      <button
        class="button icon-only"
        type="button"
        aria-label="Later weeks"
        i18n-aria-label
        (click)="turn(1)"
      >
        <db-icon name="forward" />
      </button>
      <span aria-live="polite">{{ heading() }}</span>
    </div>
    <ol class="plain-list">
      @for (day of days(); track day.date) {
        <li [class.off]="day.spells.length === 0">
          <strong>{{ day.name }}</strong>
          @for (spell of day.spells; track $index) {
            <span
              >{{ spell.times }} <span class="muted">{{ spell.site }}</span></span
            >
          } @empty {
            <span i18n>Off</span>
          }
          <span class="muted">{{ day.labels }}</span>
        </li>
      }
    </ol>
  `,
  styles: `
    ol {
      display: grid;
      grid-template-columns: repeat(7, minmax(0, 1fr));
      gap: 2px;
      font-size: 0.75rem;
    }

    li {
      display: grid;
      align-content: start;
      padding: 4px;
      border-radius: 4px;
      background: var(--accent-tint);
    }

    .off {
      background: var(--sunken);
      color: var(--muted);
    }

    @media (max-width: 699px) {
      ol {
        grid-template-columns: minmax(0, 1fr);
        font-size: 0.875rem;
      }

      li {
        display: flex;
        flex-wrap: wrap;
        column-gap: 10px;

        &:nth-child(7n) {
          margin-bottom: 8px;
        }
      }
    }
  `,
})
export class ComingWeeks {
  private readonly clinic = inject(ClinicService);

  readonly shifts = input.required<Shift[]>();
  /** A date in the first week shown. */
  readonly from = input.required<LocalDate>();

  private readonly first = linkedSignal(() => this.clinic.weekOf(this.from()));
  private readonly range = computed(() => daysFrom(this.first(), DAYS_SHOWN));
  protected readonly heading = computed(() => describeDates(this.range()));
  private readonly usesSites = computed(() => this.shifts().some(({ siteId }) => siteId));
  protected readonly days = computed(() => {
    const typed = this.shifts().filter(({ start, end }) => start && end);
    return datesIn(this.range()).map((date) => {
      const shifts = workedOn(typed, date).map(({ shift }) => shift);
      const spells = joinShifts(shifts, (shift) => this.siteOf(shift)).map((shift, index, all) => ({
        times: `${clockInWords(shift.start)}–${clockInWords(shift.end)}`.replaceAll(' ', ''),
        // A site is named once, after the last of its shifts in a row.
        site: all[index + 1] && all[index + 1]?.siteId === shift.siteId ? '' : this.siteOf(shift),
      }));
      const labels = [...new Set(shifts.flatMap(({ label }) => label ?? []))].join(', ');
      return { date, name: words().shortDay(date), spells, labels };
    });
  });

  protected turn(pages: number): void {
    this.first.update((first) => addDays(first, pages * DAYS_SHOWN));
  }

  private siteOf(shift: Shift): string {
    return this.usesSites() ? (this.clinic.site(rulesOfShift(shift).siteId)?.name ?? '') : '';
  }
}

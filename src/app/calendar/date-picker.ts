import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { DayPilot } from '@daypilot/daypilot-lite-angular';
import type { DayAvailability } from '../../contract/schemas/availability';
import {
  addDays,
  dateOf,
  type DateRange,
  datesIn,
  type LocalDate,
  startOfMonth,
} from '../../contract/wall-clock';
import type { Wanted } from '../data/areas/availability-api';
import { DataService } from '../data/data.service';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { Icon } from '../ui/icon';
import { fromDayPilot, localeConfig } from './daypilot-data';
import { button } from './markup';
import { findButton, mount } from './mount';

const MONTHS = 3;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

type DayState = DayAvailability['state'];

/** Three months, in which each day shows whether it is free, partly booked or full. */
@Component({
  selector: 'db-date-picker',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: {
    class: 'card',
    role: 'group',
    '[class.marks-shown]': 'isShortRange()',
    '[attr.aria-label]': 'name',
    '(keydown)': 'moveFocus($event)',
  },
  templateUrl: './date-picker.html',
  styleUrl: './date-picker.scss',
})
export class DatePicker {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);

  /** The days that the page is showing. */
  readonly shown = input.required<DateRange>();
  /** Whose slots the days describe. */
  readonly wanted = input<Wanted>({});
  readonly picked = output<LocalDate>();

  protected readonly name = $localize`Date picker`;
  protected readonly states: Record<DayState, string> = {
    free: $localize`Free`,
    partly: $localize`Partly booked`,
    full: $localize`Full`,
    closed: $localize`No times`,
  };
  protected readonly opensLater = $localize`Opens later`;
  protected readonly hasDaysToOpen = computed(() =>
    this.days.value()?.some(({ opensAt, free }) => opensAt && free === 0),
  );
  protected readonly legend: DayState[] = ['free', 'partly', 'full'];

  /** The days on show are underlined, unless they are so many that it would not help. */
  protected readonly isShortRange = computed(() => datesIn(this.shown()).length <= 14);

  /**
   * Stays put while the page's dates are within the three months, so that picking a day does not
   * shift them.
   */
  private readonly firstMonth = linkedSignal({
    source: this.shown,
    computation: ({ from, to }, previous): LocalDate => {
      const month = previous?.value;
      return month && month < to && from < startOfMonth(month, MONTHS) ? month : startOfMonth(from);
    },
  });

  private readonly days = this.data.watchCalendar(
    () => ({
      ...this.wanted(),
      from: this.firstMonth(),
      to: startOfMonth(this.firstMonth(), MONTHS),
    }),
    (view) => this.data.availability.days(view),
  );

  private readonly config = computed((): DayPilot.NavigatorConfig => {
    const states = new Map(this.days.value()?.map((day) => [day.date, day.state]));
    const toOpen = new Set(
      this.days.value()?.flatMap(({ date, opensAt }) => (opensAt ? date : [])),
    );
    const { from, to } = this.shown();
    const first = this.firstMonth();
    const tabStop = states.has(from) ? from : first;
    const today = this.clinic.today();
    return {
      ...localeConfig(this.clinic.settings()),
      startDate: first,
      showMonths: MONTHS,
      selectMode: 'None',
      rowsPerMonth: 'Auto',
      cellWidth: 32,
      cellHeight: 28,
      titleHeight: 34,
      dayHeaderHeight: 22,
      onBeforeCellRender: ({ cell }) => {
        const date = dateOf(fromDayPilot(cell.day));
        const state = states.get(date) ?? 'closed';
        const opensLater = toOpen.has(date) && (state === 'closed' || state === 'full');
        const attributes = {
          class: `date ${opensLater ? 'later' : state}`,
          tabindex: date === tabStop ? '0' : '-1',
          'aria-label': `${words().day(date)}: ${opensLater ? this.opensLater : this.states[state]}`,
          'aria-pressed': String(from <= date && date < to),
          'aria-current': date === today ? 'date' : undefined,
        };
        cell.html = cell.isCurrentMonth
          ? button(date, attributes, String(cell.day.getDay())).outerHTML
          : ' ';
      },
    };
  });

  constructor() {
    mount((host, config) => new DayPilot.Navigator(host, config), this.config);
    // We take clicks first, since DayPilot's handler would change the months without telling us.
    this.host.addEventListener('click', (event) => this.pick(event), { capture: true });
  }

  protected turn(months: number): void {
    this.firstMonth.update((month) => startOfMonth(month, months));
  }

  protected moveFocus(event: KeyboardEvent): void {
    const date = dateIn(event);
    const step = STEPS[event.key];
    if (!date || !step) return;
    event.preventDefault();
    findButton(this.host, addDays(date, step))?.focus();
  }

  private pick(event: MouseEvent): void {
    if ((event.target as Element).closest('.navigator_default_main')) event.stopPropagation();
    const date = dateIn(event);
    if (date) this.picked.emit(date);
  }
}

function dateIn({ target }: Event): LocalDate | null {
  return (target as Element).getAttribute('data-key');
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  untracked,
  viewChild,
} from '@angular/core';
import { groupBy } from '../../../contract/group-by';
import {
  addMinutes,
  daysFrom,
  type LocalDate,
  type LocalTime,
  minutesBetween,
  type Range,
} from '../../../contract/wall-clock';
import type { Box, Dropped, Moved } from '../../calendar/box';
import { DayColumns } from '../../calendar/day-columns';
import type { ScrollTarget } from '../../calendar/grid-place';
import { openingTime } from '../../calendar/opening';
import { cellMinutesFor, columnWidthFor, hourHeightFor, TWO_LINES } from '../../calendar/scale';
import { type DiaryItem, isBlock, isSlot } from '../../data/diary';
import { sameJson } from '../../data/live/live-query';
import type { BookableTime } from '../../features/diary/slot-booking';
import { TypeLegend } from '../../features/diary/type-legend';
import { slotLengthsDuring } from '../../features/slots/working-time';
import { ClinicService } from '../../session/clinic.service';
import { StatusBadge } from '../../ui/status-badge';
import type { Status } from '../../ui/status-looks';
import type { ZoomLevel } from '../../ui/zoom';
import { boxesOf, type CalendarDay, hoursOf } from './day-layout';

/** The day as a column for each calendar. */
@Component({
  selector: 'db-desk-diary',
  imports: [DayColumns, StatusBadge, TypeLegend],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="card">
      <db-day-columns
        aria-label="Diary. The arrow keys go from box to box."
        i18n-aria-label
        [date]="date()"
        [columns]="days()"
        [boxes]="boxes()"
        [hours]="hours()"
        [hourHeight]="hourHeight()"
        [columnWidth]="columnWidth()"
        [cellMinutes]="cellMinutes()"
        [scrollTarget]="scrollTarget()"
        [selectedId]="selectedId()"
        (opened)="opened.emit($event)"
        (headingOpened)="headingOpened.emit($event)"
        (dropped)="dropped.emit($event)"
        (resized)="resized.emit($event)"
        (selected)="select($event)"
      />
    </div>
    <div class="row">
      <db-type-legend [boxes]="boxes()" />
      <div class="row push key" role="group" aria-label="Statuses" i18n-aria-label>
        @for (status of statuses; track status) {
          <db-status-badge [status]="status" />
        }
      </div>
    </div>
  `,
  styles: `
    :host {
      display: flex;
      flex: 1;
      flex-direction: column;
      gap: 4px;
      min-height: 16rem;
    }

    .card {
      flex: 1;
      min-height: 0;
      overflow: hidden;
      padding: 0;
    }

    .key {
      gap: 4px;

      db-status-badge {
        padding-block: 1px;
        font-size: 0.75rem;
      }

      // A smaller screen needs its height for the day, and the panel names the status.
      @media (max-width: 1199px) {
        display: none;
      }
    }
  `,
})
export class DeskDiary {
  private readonly clinic = inject(ClinicService);
  private readonly columns = viewChild.required(DayColumns);

  readonly date = input.required<LocalDate>();
  readonly days = input.required<CalendarDay[]>();
  /** The blocks of rooms and people without a column count too. */
  readonly diary = input.required<DiaryItem[]>();
  readonly zoom = input.required<ZoomLevel>();
  readonly selectedId = input<string>();
  /** A time to bring into view, such as that of an undo. */
  readonly pointedAt = input<ScrollTarget>();

  readonly opened = output<DiaryItem>();
  readonly headingOpened = output<string>();
  readonly dropped = output<Dropped<DiaryItem>>();
  readonly resized = output<Moved<DiaryItem>>();
  readonly timeChosen = output<BookableTime>();

  protected readonly statuses: Status[] = [
    'waiting',
    'confirmed',
    'arrived',
    'called-in',
    'completed',
    'no-show',
  ];

  private readonly slotLengths = computed(() =>
    this.days().flatMap(({ resource }) => slotLengthsDuring(resource, daysFrom(this.date(), 1))),
  );
  protected readonly cellMinutes = computed(() => cellMinutesFor(this.slotLengths()));
  protected readonly hourHeight = computed(() =>
    hourHeightFor(this.slotLengths(), this.zoom(), TWO_LINES),
  );
  protected readonly columnWidth = computed(() => columnWidthFor(this.zoom()));
  protected readonly hours = computed(() => hoursOf(this.days(), this.date()), { equal: sameJson });

  /** Free time that has passed cannot be booked, and would only hide the day's visits. */
  private readonly passedIds = computed(
    () =>
      this.diary()
        .filter((item) => isSlot(item) && this.clinic.hasPassed(item.end))
        .map(({ id }) => id),
    { equal: sameJson },
  );
  /** A box names types, sites and rooms, so it is made anew when the clinic has changed. */
  private readonly known = linkedSignal({
    source: this.clinic.query.value,
    computation: () => new Map<string, Box<DiaryItem>>(),
  });
  protected readonly boxes = computed(() => {
    const { start, end } = this.hours();
    const [date, passed] = [this.date(), new Set(this.passedIds())];
    const shown = { start: addMinutes(date, start * 60), end: addMinutes(date, end * 60) };
    const blocks = groupBy(
      [...this.diary(), ...this.days().flatMap(({ items }) => items)].filter(isBlock),
      ({ resourceId }) => resourceId,
    );
    return this.days()
      .flatMap((day) => boxesOf(day, shown, blocks, this.clinic, this.known()))
      .filter(({ id }) => !passed.has(id));
  });

  private readonly opening = computed((): ScrollTarget => {
    const date = this.date();
    return untracked(() => {
      const work = this.days().flatMap(({ shifts }) => shifts);
      return {
        time: openingTime(work, daysFrom(date, 1), this.clinic.now()) ?? `${date}T00:00:00`,
      };
    });
  });
  protected readonly scrollTarget = computed(() => {
    const pointed = this.pointedAt();
    return pointed?.time.startsWith(this.date()) ? pointed : this.opening();
  });

  focusOn(id?: string): void {
    this.columns().focusOn(id);
  }

  /** A click stands for a visit of the calendar's usual length. */
  protected select({ rowId, start, end }: Range<LocalTime> & { rowId: string }): void {
    const isClick = minutesBetween(start, end) === this.cellMinutes();
    const minutes = this.clinic.resource(rowId)?.slotMinutes ?? this.cellMinutes();
    this.timeChosen.emit({
      resourceId: rowId,
      start,
      end: isClick ? addMinutes(start, minutes) : end,
    });
  }
}

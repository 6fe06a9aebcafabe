import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { DayPilot } from '@daypilot/daypilot-lite-angular';
import {
  clockOf,
  dateOf,
  type DateRange,
  datesIn,
  type LocalTime,
  minutesOfClock,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import { shortDayInWords } from '../../contract/wording';
import { ClinicService } from '../session/clinic.service';
import type { Box, Moved } from './box';
import { fromDayPilot, itemOf, LOCALE_CONFIG, rangeFromDayPilot, toEvent } from './daypilot-data';
import { element, isDeleteClick } from './markup';
import { mount } from './mount';

const HEADER_HEIGHT = 40;

/** A request to scroll. Each new object scrolls once, so that an update never does. */
export interface ScrollTarget {
  time: LocalTime;
}

/** Days side by side, with the hours running down. */
@Component({
  selector: 'db-time-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { tabindex: '0', role: 'group', '[class.read-only]': '!editable()' },
  template: '',
  styleUrls: ['./boxes.scss', './time-grid.scss'],
})
export class TimeGrid<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly clinic = inject(ClinicService);

  readonly range = input.required<DateRange>();
  readonly boxes = input.required<Box<T>[]>();
  readonly editable = input(false);
  /** The hours of the day to draw. */
  readonly hours = input<Range<number>>({ start: 0, end: 24 });
  readonly hourHeight = input(72);
  /** What drags snap to. It must divide an hour. */
  readonly cellMinutes = input(30);
  /** Time outside these is shaded. */
  readonly shifts = input<Range<LocalTime>[]>();
  readonly scrollTarget = input<ScrollTarget>();

  readonly opened = output<T>();
  readonly deleted = output<T>();
  readonly moved = output<Moved<T>>();
  readonly selected = output<Range<LocalTime>>();

  private scrolledTo: ScrollTarget | undefined;

  private readonly config = computed((): DayPilot.CalendarConfig => {
    const editing = this.editable() ? 'Update' : 'Disabled';
    const shifts = this.shifts();
    const today = this.clinic.today();
    return {
      ...LOCALE_CONFIG,
      viewType: 'Days',
      startDate: this.range().from,
      days: datesIn(this.range()).length,
      heightSpec: 'BusinessHoursNoScroll',
      businessBeginsHour: this.hours().start,
      businessEndsHour: this.hours().end,
      cellDuration: this.cellMinutes(),
      cellHeight: (this.hourHeight() * this.cellMinutes()) / 60,
      headerHeight: HEADER_HEIGHT,
      hourWidth: 56,
      timeFormat: 'Clock12Hours',
      durationBarVisible: false,
      showToolTip: false,
      useEventBoxes: 'Never',
      eventMoveHandling: editing,
      eventResizeHandling: editing,
      timeRangeSelectedHandling: this.editable() ? 'Enabled' : 'Disabled',
      events: this.boxes().map((box) => toEvent(box)),
      onBeforeHeaderRender: ({ header, column }) => {
        const date = dateOf(fromDayPilot(column.start));
        const attributes = { class: date === today ? 'day today' : 'day', 'data-date': date };
        header.html = element('span', attributes, shortDayInWords(date)).outerHTML;
      },
      onBeforeCellRender: ({ cell }) => {
        const range = rangeFromDayPilot(cell.start, cell.end);
        cell.properties.business = shifts?.some((shift) => overlaps(shift, range)) ?? true;
      },
      onEventClick: ({ e, originalEvent }) =>
        (isDeleteClick(originalEvent) ? this.deleted : this.opened).emit(itemOf(e) as T),
      onEventMove: (drop) => this.reportDrop(drop),
      onEventResize: (drop) => this.reportDrop(drop),
      onTimeRangeSelected: ({ start, end, control }) => {
        control.clearSelection();
        this.selected.emit(rangeFromDayPilot(start, end));
      },
    };
  });

  constructor() {
    mount(
      (host, config) => new DayPilot.Calendar(host, config),
      this.config,
      () => this.scroll(),
    );
  }

  /** The page owns the boxes, so DayPilot must not move one itself. */
  private reportDrop(drop: DayPilot.CalendarEventResizeArgs): void {
    drop.preventDefault();
    if (drop.newStart.equals(drop.e.start()) && drop.newEnd.equals(drop.e.end())) return;
    this.moved.emit({
      item: itemOf(drop.e) as T,
      ...rangeFromDayPilot(drop.newStart, drop.newEnd),
    });
  }

  private scroll(): void {
    const target = this.scrollTarget();
    if (!target || target === this.scrolledTo) return;
    const isFirst = !this.scrolledTo;
    this.scrolledTo = target;

    const hour = this.hourHeight();
    const top = (minutesOfClock(clockOf(target.time)) / 60 - this.hours().start) * hour;
    const { scrollTop, clientHeight } = this.host;
    const isInView = top >= scrollTop && top + hour / 2 <= scrollTop + clientHeight - HEADER_HEIGHT;
    if (isFirst || !isInView) this.host.scrollTop = top - hour / 2;
  }
}

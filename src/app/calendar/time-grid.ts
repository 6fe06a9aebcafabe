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
  dateOf,
  type DateRange,
  datesIn,
  type LocalDate,
  type LocalTime,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import type { Box, Moved } from './box';
import { fromDayPilot, itemOf, localeConfig, rangeFromDayPilot, toEvent } from './daypilot-data';
import { GridPlace, type ScrollTarget } from './grid-place';
import { boxToDelete, element, tickIn } from './markup';
import { mount } from './mount';
import { drawNowLine } from './now-line';

const HEADER_HEIGHT = 40;
const HOUR_WIDTH = 56;

/** Days side by side, with the hours running down. */
@Component({
  selector: 'db-time-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: {
    tabindex: '0',
    role: 'group',
    '[class.read-only]': '!editable()',
    '(keydown)': 'deleteByKey($event)',
  },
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
  readonly hours = input.required<Range<number>>();
  readonly hourHeight = input(72);
  /** What drags snap to. It must divide an hour. */
  readonly cellMinutes = input(30);
  /** Time outside these is shaded. */
  readonly shifts = input<Range<LocalTime>[]>();
  /** Marked as travel, to the nearest cell. */
  readonly travel = input<Range<LocalTime>[]>([]);
  /** A few words under the date of a day, such as where it is worked. */
  readonly dayNotes = input<ReadonlyMap<LocalDate, string>>();
  readonly showsNow = input(false);
  readonly scrollTarget = input<ScrollTarget>();

  readonly opened = output<T>();
  readonly deleted = output<T>();
  readonly ticked = output<{ item: T; index: number }>();
  readonly moved = output<Moved<T>>();
  readonly selected = output<Range<LocalTime>>();

  private readonly place = new GridPlace(this.host, {
    hours: this.hours,
    hourHeight: this.hourHeight,
    headerHeight: HEADER_HEIGHT,
  });

  private readonly config = computed((): DayPilot.CalendarConfig => {
    const editing = this.editable() ? 'Update' : 'Disabled';
    const shifts = this.shifts();
    const travel = this.travel();
    const dayNotes = this.dayNotes();
    const today = this.clinic.today();
    return {
      ...localeConfig(this.clinic.settings()),
      viewType: 'Days',
      startDate: this.range().from,
      days: datesIn(this.range()).length,
      heightSpec: 'BusinessHoursNoScroll',
      businessBeginsHour: this.hours().start,
      businessEndsHour: this.hours().end,
      cellDuration: this.cellMinutes(),
      cellHeight: (this.hourHeight() * this.cellMinutes()) / 60,
      headerHeight: HEADER_HEIGHT,
      hourWidth: HOUR_WIDTH,
      timeFormat: words().hourCycle === 12 ? 'Clock12Hours' : 'Clock24Hours',
      showToolTip: false,
      useEventBoxes: 'Never',
      eventMoveHandling: editing,
      eventResizeHandling: editing,
      timeRangeSelectedHandling: this.editable() ? 'Enabled' : 'Disabled',
      events: this.boxes().map((box) => toEvent(box)),
      onBeforeHeaderRender: ({ header, column }) => {
        const date = dateOf(fromDayPilot(column.start));
        const attributes = { class: date === today ? 'day today' : 'day', 'data-date': date };
        const note = dayNotes?.get(date);
        header.html =
          element('span', attributes, words().shortDay(date)).outerHTML +
          (note ? element('span', { class: 'day-note', title: note }, note).outerHTML : '');
      },
      onBeforeCellRender: ({ cell }) => {
        const range = rangeFromDayPilot(cell.start, cell.end);
        cell.properties.business = shifts?.some((shift) => overlaps(shift, range)) ?? true;
        if (travel.some((span) => overlaps(span, range)))
          cell.properties.html = element('span', { class: 'travel' }, $localize`Travel`).outerHTML;
      },
      onEventClick: ({ e, originalEvent }) => {
        const [item, index] = [itemOf(e) as T, tickIn(originalEvent)];
        if (index !== undefined) this.ticked.emit({ item, index });
        else this.opened.emit(item);
      },
      onEventMove: (drop) => {
        // A box that runs over midnight is drawn in parts, and DayPilot reports the start of the
        // dragged part.
        const lead = drop.e.start().getTime() - drop.e.partStart().getTime();
        this.reportDrop(drop, lead);
      },
      onEventResize: (drop) => this.reportDrop(drop, 0),
      onTimeRangeSelected: ({ start, end, control }) => {
        control.clearSelection();
        if (!this.mounted.isAbandoned()) this.selected.emit(rangeFromDayPilot(start, end));
      },
    };
  });

  private readonly mounted = mount(
    (host, config) => new DayPilot.Calendar(host, config),
    this.config,
    () => {
      this.scroll();
      this.drawNow();
    },
  );

  protected deleteByKey(event: KeyboardEvent): void {
    const box = boxToDelete(event, this.boxes());
    if (box) this.deleted.emit(box.item);
  }

  /** The page owns the boxes, so DayPilot must not move one itself. */
  private reportDrop(drop: DayPilot.CalendarEventResizeArgs, correction: number): void {
    drop.preventDefault();
    const [start, end] = [drop.newStart.addTime(correction), drop.newEnd.addTime(correction)];
    if (this.mounted.isAbandoned() || (start.equals(drop.e.start()) && end.equals(drop.e.end())))
      return;
    this.moved.emit({ item: itemOf(drop.e) as T, ...rangeFromDayPilot(start, end) });
  }

  private scroll(): void {
    const target = this.scrollTarget();
    if (!this.place.settle(target) || !target) return;
    // On a phone, a week scrolls sideways too.
    const day = this.host.querySelector(`[data-date="${dateOf(target.time)}"]`)?.parentElement;
    const { right = 0 } = day?.getBoundingClientRect() ?? {};
    this.host.scrollLeft += Math.max(0, right - this.host.getBoundingClientRect().right);
  }

  private drawNow(): void {
    if (!this.showsNow()) return;
    const [now, days] = [this.clinic.now(), datesIn(this.range())];
    const [column, top] = [days.indexOf(dateOf(now)), this.place.lineOf(now)];
    const width = `(100% - ${HOUR_WIDTH}px) / ${days.length}`;
    drawNowLine(
      this.host.querySelector('.calendar_default_main'),
      column < 0 || top === undefined
        ? undefined
        : {
            top: `${top}px`,
            left: `calc(${HOUR_WIDTH}px + ${width} * ${column})`,
            width: `calc(${width})`,
          },
    );
  }
}

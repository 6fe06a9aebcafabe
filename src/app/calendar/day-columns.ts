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
import type { DayPilot } from '@daypilot/daypilot-lite-angular';
import {
  addMinutes,
  dateOf,
  type LocalDate,
  type LocalTime,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import { sameJson } from '../data/live/live-query';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import type { Box, Dropped, Moved } from './box';
import { BoxFocus } from './box-focus';
import { ColumnsControl, type ColumnsConfig } from './columns-control';
import { fromDayPilot, localeConfig, rangeFromDayPilot } from './daypilot-data';
import { GridPlace, type ScrollTarget } from './grid-place';
import { button, element } from './markup';
import { mount } from './mount';
import { drawNowLine } from './now-line';

const HEADER_HEIGHT = 52;
const HOUR_WIDTH = 48;
const LABEL_HEIGHT = 24;

export interface Column {
  id: string;
  name: string;
  /** A few words under the name. */
  note: string;
  /** Time outside these is shaded. */
  shifts: Range<LocalTime>[];
}

/** One day of several calendars, side by side. A box's `rowId` names its column. */
@Component({
  selector: 'db-day-columns',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: {
    tabindex: '-1',
    role: 'group',
    '[style.--least-width.px]': 'leastWidth()',
    '(keydown)': 'focus.moveBy($event)',
    '(focusin)': 'focus.note($event)',
    '(click)': 'openHeading($event)',
    '(scroll)': 'control?.paint()',
    '(window:resize)': 'control?.paint()',
  },
  template: '',
  styleUrls: ['./boxes.scss', './day-columns.scss'],
})
export class DayColumns<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly clinic = inject(ClinicService);

  readonly date = input.required<LocalDate>();
  readonly columns = input.required<Column[]>();
  readonly boxes = input.required<Box<T>[]>();
  readonly hours = input.required<Range<number>>();
  readonly hourHeight = input.required<number>();
  /** With more columns than fit at this width, the calendar scrolls sideways. */
  readonly columnWidth = input.required<number>();
  /** What drags snap to. It must divide an hour. */
  readonly cellMinutes = input.required<number>();
  readonly scrollTarget = input<ScrollTarget>();
  /** The box to outline. */
  readonly selectedId = input<string>();

  readonly opened = output<T>();
  readonly headingOpened = output<string>();
  readonly dropped = output<Dropped<T>>();
  readonly resized = output<Moved<T>>();
  /** Time that has no box. A click gives one cell. */
  readonly selected = output<Range<LocalTime> & { rowId: string }>();

  protected readonly leastWidth = computed(
    () => HOUR_WIDTH + this.columns().length * this.columnWidth(),
  );
  protected readonly focus = new BoxFocus(this.host, this.boxes, this.columns, (id) =>
    this.control?.paint(id),
  );
  private readonly place = new GridPlace(this.host, {
    hours: this.hours,
    hourHeight: this.hourHeight,
    headerHeight: HEADER_HEIGHT,
  });

  /** Pages hand over new objects with every answer, and only a real change should redraw the grid. */
  private readonly shape = computed(
    () => ({
      hours: this.hours(),
      columns: this.columns().map(({ id, name, note, shifts }) => ({ id, name, note, shifts })),
    }),
    { equal: sameJson },
  );

  private readonly grid = computed((): DayPilot.CalendarConfig => {
    const { hours, columns } = this.shape();
    const byId = new Map(columns.map((column) => [column.id, column]));
    return {
      ...localeConfig(this.clinic.settings()),
      viewType: 'Resources',
      startDate: this.date(),
      columns: columns.map(({ id, name }) => ({ id, name })),
      heightSpec: 'BusinessHoursNoScroll',
      businessBeginsHour: hours.start,
      businessEndsHour: hours.end,
      cellDuration: this.cellMinutes(),
      cellHeight: (this.hourHeight() * this.cellMinutes()) / 60,
      headerHeight: HEADER_HEIGHT,
      hourWidth: HOUR_WIDTH,
      columnMarginRight: 0,
      showToolTip: false,
      useEventBoxes: 'Never',
      onBeforeHeaderRender: ({ header, column }) => {
        const own = byId.get(String(column.id));
        if (own) header.html = headingHtml(own);
      },
      onBeforeCellRender: ({ cell }) => {
        const range = rangeFromDayPilot(cell.start, cell.end);
        const shifts = byId.get(String(cell.resource))?.shifts ?? [];
        cell.properties.business = shifts.some((shift) => overlaps(shift, range));
      },
      onEventClick: ({ e }) => this.withBox(e, ({ item }) => this.opened.emit(item)),
      onEventMove: (drop) => {
        drop.preventDefault();
        // A box that runs over midnight is cut off, and DayPilot reports the start of what it drew.
        const lead = drop.e.start().getTime() - drop.e.partStart().getTime();
        const [rowId, start] = [String(drop.newResource), drop.newStart.addTime(lead)];
        this.withBox(drop.e, ({ item, rowId: fromRowId = rowId }) => {
          if (this.mounted.isAbandoned() || (rowId === fromRowId && start.equals(drop.e.start())))
            return;
          this.dropped.emit({ item, fromRowId, rowId, start: fromDayPilot(start) });
        });
      },
      onEventResize: (drop) => {
        drop.preventDefault();
        const { newStart: start, newEnd: end, e } = drop;
        if (this.mounted.isAbandoned() || (start.equals(e.start()) && end.equals(e.end()))) return;
        this.withBox(e, ({ item }) =>
          this.resized.emit({ item, ...rangeFromDayPilot(start, end) }),
        );
      },
      onTimeRangeSelected: ({ start, end, resource, control }) => {
        control.clearSelection();
        if (!this.mounted.isAbandoned())
          this.selected.emit({ rowId: String(resource), ...rangeFromDayPilot(start, end) });
      },
    };
  });

  protected control: ColumnsControl<T> | undefined;
  private readonly mounted = mount(
    (host, config: ColumnsConfig<T>) =>
      (this.control = new ColumnsControl(host, this.host, config)),
    computed((): ColumnsConfig<T> => ({ grid: this.grid(), boxes: this.boxes() })),
    () => {
      this.place.settle(this.scrollTarget());
      this.control?.paint(this.selectedId());
      this.focus.settle(this.selectedId(), this.scrollTarget()?.time);
      this.drawNow();
      this.drawTimes();
    },
  );

  /** Gives the focus to a box, or else to the one that had it last. */
  focusOn(id?: string): void {
    this.focus.give(id);
  }

  protected openHeading({ target }: MouseEvent): void {
    const id = (target as Element).closest('[data-column]')?.getAttribute('data-column');
    if (id) this.headingOpened.emit(id);
  }

  private withBox(event: DayPilot.Event, act: (box: Box<T>) => void): void {
    const box = this.control?.boxOf(event);
    if (box) act(box);
  }

  /** DayPilot names only the hours, and a box with a long name has no room for its own time. */
  private drawTimes(): void {
    if (this.host.querySelector('.hour')) return;
    const fits = (minutes: number): boolean =>
      minutes % this.cellMinutes() === 0 && (minutes * this.hourHeight()) / 60 >= LABEL_HEIGHT;
    const step = [10, 15, 30].find(fits) ?? 60;
    this.host.querySelectorAll('.calendar_default_rowheader_inner').forEach((header, index) => {
      const hour = addMinutes(this.date(), (this.hours().start + index) * 60);
      header.replaceChildren(element('span', { class: 'hour' }, words().hour(hour)));
      for (let minute = step; minute < 60; minute += step) {
        const [clock = ''] = words().time(addMinutes(hour, minute)).split(' ');
        const label = element('span', { class: 'minute', 'aria-hidden': 'true' }, clock);
        header.appendChild(label).style.top = `${(minute / 60) * 100}%`;
      }
    });
  }

  private drawNow(): void {
    const now = this.clinic.now();
    const top = dateOf(now) === this.date() ? this.place.lineOf(now) : undefined;
    drawNowLine(
      this.host.querySelector('.calendar_default_main'),
      top === undefined ? undefined : { top: `${top}px`, left: `${HOUR_WIDTH}px`, right: '0' },
    );
  }
}

function headingHtml({ id, name, note }: Column): string {
  return button(
    `column-${id}`,
    { class: 'column-heading', 'data-column': id, title: [name, note].filter(Boolean).join(', ') },
    element('strong', {}, name),
    element('span', {}, note),
  ).outerHTML;
}

import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  input,
  output,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { DayPilot } from '@daypilot/daypilot-lite-angular';
import {
  addMinutes,
  dateOf,
  type LocalTime,
  minutesBetween,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import { sameJson } from '../data/live/live-query';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { Viewport } from '../ui/viewport';
import { drawArrows, type Point } from './arrows';
import type { Box, BoxArrow, Dropped } from './box';
import {
  fromDayPilot,
  itemOf,
  localeConfig,
  rangeFromDayPilot,
  toEvent,
  wallRange,
} from './daypilot-data';
import { watchHandles } from './handle-drag';
import { boxToDelete, element } from './markup';
import { mount } from './mount';
import { drawNowLine } from './now-line';
import { type TimelineAxis, VIRTUAL_START } from './timeline-axis';
import { linesOf } from './timeline-links';
import {
  BOX_HEIGHT,
  BOX_MARGIN,
  hasNotes,
  noteHtml,
  rowBands,
  type TimelineRow,
  toResource,
} from './timeline-rows';

const HEADER_HEIGHT = 30;
/** About the width of the shortest box. */
const BOX_ROOM = 110;

/** The whole cells that a drag touched. */
export interface RowRange extends Range<LocalTime> {
  rowId: string;
  /** Where it began and ended within them. */
  exact: Range<LocalTime>;
}

/** The handle of a box was dragged to a place, or else pressed. */
export interface Extended<T> {
  item: T;
  place?: { rowId: string; time: LocalTime };
}

/**
 * Where to scroll. Each new object scrolls once, so that a refresh of the data never moves the
 * view.
 */
export interface TimelineTarget {
  time: LocalTime;
  rowId?: string | null;
}

/** Calendars one above another, with time running across. */
@Component({
  selector: 'db-timeline',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { tabindex: '-1', '(keydown)': 'deleteByKey($event)' },
  template: '',
  styleUrls: ['./boxes.scss', './timeline.scss'],
})
export class Timeline<T> {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly clinic = inject(ClinicService);
  private readonly viewport = inject(Viewport);

  readonly axis = input.required<TimelineAxis>();
  readonly rows = input.required<TimelineRow[]>();
  readonly boxes = input.required<Box<T>[]>();
  readonly arrows = input<BoxArrow[]>([]);
  /** Cells grow beyond this to fill the width. */
  readonly minCellWidth = input.required<number>();
  readonly selectable = input(false);
  readonly movable = input(false);
  readonly scrollTarget = input<TimelineTarget>();

  readonly opened = output<T>();
  readonly deleted = output<T>();
  readonly selected = output<RowRange>();
  readonly dropped = output<Dropped<T>>();
  readonly extended = output<Extended<T>>();
  readonly toggled = output<string>();

  private readonly size = signal({ width: 0, height: 0 });
  private control: DayPilot.Scheduler | undefined;
  private scrolledTo: TimelineTarget | undefined;
  private drawn: { axis: TimelineAxis; cellWidth: number } | undefined;

  private readonly rowHeaderWidth = computed(() => (this.viewport.isPhone() ? 112 : 176));
  private readonly cellWidth = computed(() => {
    const { days, columns } = this.axis();
    const room = this.size().width - this.rowHeaderWidth() - 20;
    return Math.max(this.minCellWidth(), Math.floor(room / (days.length * columns.length)));
  });

  private readonly config = computed((): DayPilot.SchedulerConfig => {
    const axis = this.axis();
    const rows = new Map(this.rows().map((row) => [row.id, row]));
    const isDropTarget = (id: string): boolean =>
      rows.get(id)?.kind === 'calendar' && !this.mounted.isAbandoned();
    const today = this.clinic.today();
    return {
      ...localeConfig(this.clinic.settings()),
      startDate: VIRTUAL_START,
      days: axis.days.length,
      scale: 'CellDuration',
      cellDuration: axis.cellMinutes,
      cellWidth: this.cellWidth(),
      timeHeaders: [{ groupBy: 'Day' }, { groupBy: 'Cell' }],
      headerHeight: HEADER_HEIGHT,
      heightSpec: 'Fixed',
      height: Math.max(100, this.size().height - 2 * HEADER_HEIGHT - 2),
      rowHeaderWidth: this.rowHeaderWidth(),
      eventHeight: BOX_HEIGHT,
      rowMarginTop: BOX_MARGIN,
      rowMarginBottom: this.rows().some(hasNotes) ? 17 : 8,
      floatingEvents: false,
      showToolTip: false,
      useEventBoxes: 'Never',
      beforeCellRenderCaching: false,
      snapToGrid: false,
      eventMoveHandling: this.movable() ? 'Update' : 'Disabled',
      eventResizeHandling: 'Disabled',
      timeRangeSelectedHandling: this.selectable() ? 'Enabled' : 'Disabled',
      resources: this.rows().map(toResource),
      events: this.boxes().flatMap((box) => {
        const range = wallRange(box);
        const [start, end] = [axis.toVirtual(range.start), axis.toVirtual(range.end)];
        // A long block may lie wholly in hidden time.
        return start < end ? toEvent(box, { start, end }) : [];
      }),
      onBeforeTimeHeaderRender: ({ header }) => {
        const cell = axis.cellAt(fromDayPilot(header.start));
        const date = dateOf(cell.start);
        const heading =
          header.level === 0
            ? element(
                'span',
                { class: date === today ? 'day today' : 'day', 'data-date': date },
                words().shortDay(date),
              )
            : element('span', { 'data-start': cell.start }, cell.name);
        header.html = heading.outerHTML;
        // DayPilot shows `text` in place of the HTML while a header is partly scrolled out of view.
        header.text = heading.textContent;
        header.toolTip = '';
      },
      onBeforeCellRender: ({ cell }) => {
        const row = rows.get(String(cell.resource));
        const range = axis.cellAt(fromDayPilot(cell.start));
        cell.properties.business =
          row?.kind === 'calendar' && row.shifts.some((shift) => overlaps(shift, range));
        if (row?.kind === 'calendar') cell.properties.html = noteHtml(row, range);
        if (row?.kind === 'heading') cell.properties.cssClass = 'heading';
      },
      onRowClicked: ({ row }) => {
        if (rows.get(String(row.id))?.kind === 'heading') this.toggled.emit(String(row.id));
      },
      onEventClick: ({ e }) => this.opened.emit(itemOf(e) as T),
      onEventMove: (drop) => {
        drop.preventDefault();
        const rowId = String(drop.newResource);
        if (!isDropTarget(rowId)) return;
        this.dropped.emit({
          item: itemOf(drop.e) as T,
          fromRowId: String(drop.e.resource()),
          rowId,
          start: axis.timeAt(fromDayPilot(drop.newStart)),
        });
      },
      onTimeRangeSelected: ({ start, end, resource, control }) => {
        control.clearSelection();
        const rowId = String(resource);
        if (!isDropTarget(rowId)) return;
        const virtual = rangeFromDayPilot(start, end);
        const exact = { start: axis.timeAt(virtual.start), end: axis.timeAt(virtual.end) };
        this.selected.emit({ rowId, exact, ...axis.fromVirtual(virtual) });
      },
    };
  });

  private readonly mounted = mount(
    (host, config) => new DayPilot.Scheduler(host, config),
    this.config,
    (control) => {
      this.control = control;
      // The arrow keys must be able to scroll it even where it has no boxes.
      this.host.querySelector('.scheduler_default_scrollable')?.setAttribute('tabindex', '0');
      this.holdPlace(control);
      this.drawLinks(control);
      this.scroll(control);
      this.drawNow();
    },
  );

  constructor() {
    const observer = new ResizeObserver(() =>
      this.size.set({ width: this.host.clientWidth, height: this.host.clientHeight }),
    );
    afterNextRender(() => observer.observe(this.host));
    inject(DestroyRef).onDestroy(() => observer.disconnect());
    watchHandles({
      grid: () => this.grid(),
      clicked: (id) => this.extend(id),
      dropped: (id, at) => this.extend(id, at),
    });
  }

  protected deleteByKey(event: KeyboardEvent): void {
    const box = boxToDelete(event, this.boxes());
    if (box) this.deleted.emit(box.item);
  }

  private grid(): Element | null {
    return this.host.querySelector('.scheduler_default_matrix');
  }

  private extend(boxId: string, at?: Point): void {
    const box = this.boxes().find(({ id }) => id === boxId);
    if (!box) return;
    if (!at) return this.extended.emit({ item: box.item });
    const rowId =
      this.control &&
      rowBands(this.control).find(({ top, height }) => top <= at.y && at.y < top + height)?.id;
    if (
      this.mounted.isAbandoned() ||
      !rowId ||
      this.rows().find(({ id }) => id === rowId)?.kind !== 'calendar'
    )
      return;
    this.extended.emit({
      item: box.item,
      place: { rowId, time: this.timeAt(at.x, this.axis(), this.cellWidth()) },
    });
  }

  private drawLinks(control: DayPilot.Scheduler): void {
    const grid = this.grid();
    const leftOf = (time: LocalTime): number => this.leftOf(time);
    if (grid) drawArrows(grid, 'links', linesOf(this.arrows(), this.boxes(), control, leftOf));
  }

  private drawNow(): void {
    const now = this.clinic.now();
    const place = { left: `${this.leftOf(now)}px`, top: '0', height: '100%' };
    drawNowLine(this.grid(), this.axis().shows(now) ? place : undefined);
  }

  private timeAt(x: number, axis: TimelineAxis, cellWidth: number): LocalTime {
    return axis.timeAt(addMinutes(VIRTUAL_START, (x / cellWidth) * axis.cellMinutes));
  }

  /** An update may add or drop columns. The time at the left edge stays where it is. */
  private holdPlace(control: DayPilot.Scheduler): void {
    const [before, axis, cellWidth] = [this.drawn, this.axis(), this.cellWidth()];
    this.drawn = { axis, cellWidth };
    if (!before || sameJson(before, this.drawn)) return;
    control.setScrollX(
      this.leftOf(this.timeAt(control.getScrollX(), before.axis, before.cellWidth)),
    );
  }

  private leftOf(time: LocalTime): number {
    const axis = this.axis();
    return (
      (minutesBetween(VIRTUAL_START, axis.toVirtual(time)) / axis.cellMinutes) * this.cellWidth()
    );
  }

  private scroll(control: DayPilot.Scheduler): void {
    const target = this.scrollTarget();
    if (!target || target === this.scrolledTo || this.size().width === 0) return;
    this.scrolledTo = target;

    const left = this.leftOf(target.time);
    const room = this.size().width - this.rowHeaderWidth() - BOX_ROOM;
    // The visit that is under way began before now.
    const isNow = Math.abs(minutesBetween(target.time, this.clinic.now())) < 1;
    const lead = isNow ? BOX_ROOM : 0;
    const isInView = left >= control.getScrollX() && left <= control.getScrollX() + room;
    // A target with a row points out a change, and needs no scrolling if it is in view. One without
    // is a day, which always goes to the left edge.
    if (!(target.rowId && isInView)) control.setScrollX(left - lead);
    if (target.rowId && !control.getViewport().resources.includes(target.rowId)) {
      control.scrollToResource(target.rowId);
    }
  }
}

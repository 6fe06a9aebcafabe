import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import type { Resource } from '../../contract/schemas/resources';
import { DEFAULT_SLOT_MINUTES } from '../../contract/shifts';
import {
  addDays,
  dateOf,
  type DateRange,
  type LocalTime,
  minutesBetween,
  type Range,
} from '../../contract/wall-clock';
import type { Box, Moved } from '../calendar/box';
import { hoursFor } from '../calendar/hours';
import { cellMinutesFor, hourHeightFor, TWO_LINES, withShorter } from '../calendar/scale';
import type { ScrollTarget } from '../calendar/grid-place';
import { TimeGrid } from '../calendar/time-grid';
import { type DiaryItem, isAppointment, isLongBlock } from '../data/diary';
import { travelOf } from '../features/care/rounds-and-plans';
import { boxOf } from '../features/diary/boxes';
import { isAtSite, siteIdOf } from '../features/diary/calendar-items';
import { TypeLegend } from '../features/diary/type-legend';
import { SiteChoice } from '../features/sites/site-filter';
import { siteNameOf } from '../features/sites/site-name';
import { shiftsDuring, slotLengthsDuring } from '../features/slots/working-time';
import { ClinicService } from '../session/clinic.service';
import { Viewport } from '../ui/viewport';
import type { ZoomLevel } from '../ui/zoom';
import { checksFor } from './box-checks';
import { sitesByDay } from './grid-layout';

/** A doctor's day or week, at a scale that suits its slots. */
@Component({
  selector: 'db-diary-grid',
  imports: [TimeGrid, TypeLegend],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-time-grid
      aria-label="Calendar"
      i18n-aria-label
      [class]="isOneDay() ? 'one-day' : 'week'"
      [range]="range()"
      [boxes]="boxes()"
      [editable]="true"
      [hours]="hours()"
      [shifts]="shifts()"
      [dayNotes]="sitesByDay()"
      [cellMinutes]="cellMinutes()"
      [hourHeight]="hourHeight()"
      [travel]="travel()"
      [showsNow]="true"
      [scrollTarget]="scrollTarget()"
      (opened)="opened.emit($event)"
      (deleted)="deleted.emit($event)"
      (ticked)="ticked.emit($event)"
      (moved)="moved.emit($event)"
      (selected)="select($event)"
    />
    <db-type-legend [boxes]="boxes()" />
  `,
  styles: `
    :host {
      position: absolute;
      inset: 0;
      display: grid;
      grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    }

    db-type-legend {
      padding: 4px 12px;
      border-top: 1px solid var(--line);
    }
  `,
})
export class DiaryGrid {
  private readonly clinic = inject(ClinicService);
  private readonly site = inject(SiteChoice);
  private readonly viewport = inject(Viewport);

  readonly resource = input.required<Resource | undefined>();
  readonly range = input.required<DateRange>();
  /** At every site, since each day's heading names them all. */
  readonly items = input.required<DiaryItem[]>();
  readonly zoom = input.required<ZoomLevel>();
  readonly scrollTarget = input<ScrollTarget>();

  readonly opened = output<DiaryItem>();
  readonly deleted = output<DiaryItem>();
  readonly ticked = output<{ item: DiaryItem; index: number }>();
  readonly moved = output<Moved<DiaryItem>>();
  /** On empty time. */
  readonly clicked = output<LocalTime>();
  readonly selected = output<Range<LocalTime>>();

  protected readonly isOneDay = computed(() => addDays(this.range().from, 1) === this.range().to);
  private readonly isWide = computed(() => this.isOneDay() && !this.viewport.isPhone());
  private readonly shown = computed(() =>
    this.items().filter((item) => isAtSite(item, this.site.siteId())),
  );
  protected readonly shifts = computed(() => {
    const resource = this.resource();
    return resource ? shiftsDuring(resource, this.range(), this.site.siteId()) : [];
  });
  protected readonly sitesByDay = computed(() =>
    sitesByDay(this.resource(), this.range(), this.items(), this.clinic),
  );
  protected readonly travel = computed(() => this.shown().filter(isAppointment).flatMap(travelOf));
  protected readonly hours = computed(() => {
    const { firstHour, lastHour } = this.clinic.settings();
    const inUse = [...this.shifts(), ...this.shown().filter((item) => !isLongBlock(item))];
    return hoursFor(inUse, { start: firstHour, end: lastHour });
  });

  private readonly lengths = computed(() => {
    const resource = this.resource();
    return withShorter(
      resource ? slotLengthsDuring(resource, this.range()) : [DEFAULT_SLOT_MINUTES],
      this.shown(),
    );
  });
  protected readonly cellMinutes = computed(() => cellMinutesFor(this.lengths()));
  protected readonly hourHeight = computed(() =>
    hourHeightFor(this.lengths(), this.zoom(), this.isWide() ? undefined : TWO_LINES),
  );
  protected readonly boxes = computed(() => this.shown().map((item) => this.boxOf(item)));

  protected select(span: Range<LocalTime>): void {
    if (minutesBetween(span.start, span.end) === this.cellMinutes()) this.clicked.emit(span.start);
    else this.selected.emit(span);
  }

  private boxOf(item: DiaryItem): Box<DiaryItem> {
    const box = boxOf(item, this.clinic);
    const site = siteNameOf(siteIdOf(item) ?? undefined, this.clinic);
    const room = { hourHeight: this.hourHeight(), isWide: this.isWide() };
    const notes =
      this.isOneDay() && isAppointment(item)
        ? [this.clinic.visitType(item.visitTypeId)?.name ?? '', item.reason]
        : [];
    return {
      ...box,
      detail: [
        // The day's heading names its site, if it has only one.
        site !== this.sitesByDay().get(dateOf(item.start)) && site,
        box.detail,
        ...(room.isWide ? [] : notes),
      ]
        .filter(Boolean)
        .join(' · '),
      notes: room.isWide && notes.some(Boolean) ? notes : undefined,
      label: [box.label, notes[1]].filter(Boolean).join(', '),
      checks: item.resourceId === this.resource()?.id ? checksFor(item, room) : undefined,
    };
  }
}

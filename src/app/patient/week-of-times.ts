import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { Router } from '@angular/router';
import { groupBy } from '../../contract/group-by';
import type { Appointment } from '../../contract/schemas/appointments';
import type { DayAvailability } from '../../contract/schemas/availability';
import type { Slot } from '../../contract/schemas/slots';
import type { VisitMode } from '../../contract/schemas/visit-types';
import { type DateRange, overlaps } from '../../contract/wall-clock';
import type { Box } from '../calendar/box';
import { hoursFor } from '../calendar/hours';
import { TimeGrid } from '../calendar/time-grid';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { moreTimesText } from './time-notes';
import { freeBoxes, ownBox, rowMinutesFor } from './week-boxes';

/** A read-only week of free times and the patient's own appointments. */
@Component({
  selector: 'db-week-of-times',
  imports: [TimeGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
  template: `
    @if (notes().length > 0) {
      <div class="callout small">
        @for (note of notes(); track note.text) {
          <p>
            <strong>{{ note.days }}:</strong> {{ note.text }}
          </p>
        }
      </div>
    }
    <db-time-grid
      aria-label="Week"
      i18n-aria-label
      [range]="range()"
      [boxes]="boxes()"
      [hours]="hours()"
      [hourHeight]="hourHeight()"
      (opened)="open($event)"
    />
  `,
  styles: `
    :host {
      display: block;
      overflow: hidden;
      padding: 0;
    }

    .callout {
      border-radius: 0;
    }
  `,
})
export class WeekOfTimes {
  private readonly clinic = inject(ClinicService);
  private readonly router = inject(Router);

  readonly range = input.required<DateRange>();
  readonly slots = input.required<Slot[]>();
  readonly appointments = input.required<Appointment[]>();
  readonly mode = input<VisitMode>();
  /** The days that have times yet to be released. */
  readonly toOpen = input.required<DayAvailability[]>();
  readonly chosen = output<Slot[]>();

  protected readonly notes = computed(() =>
    [...groupBy(this.toOpen(), moreTimesText)].map(([text, days]) => ({
      text,
      days: days.map(({ date }) => words().weekday(date)).join(', '),
    })),
  );

  /**
   * Leaves out slots that overlap the patient's own appointments, since both boxes would be too
   * narrow to read.
   */
  private readonly slotsInTheClear = computed(() =>
    this.slots().filter((slot) => !this.appointments().some((own) => overlaps(own, slot))),
  );

  protected readonly boxes = computed((): Box<Slot[] | Appointment>[] => [
    ...this.appointments().map(ownBox),
    ...freeBoxes(this.slotsInTheClear(), {
      calendarOf: ({ resourceId }) => this.clinic.resource(resourceId),
      siteOf: ({ siteId }) =>
        this.clinic.showsSites(this.mode()) ? this.clinic.site(siteId)?.name : undefined,
    }),
  ]);
  protected readonly hours = computed(() => hoursFor(this.boxes(), { start: 9, end: 17 }));
  /** Tall enough for two lines of text in the shortest box. */
  protected readonly hourHeight = computed(() => (36 * 60) / rowMinutesFor(this.slots()));

  protected open(item: Slot[] | Appointment): void {
    if (Array.isArray(item)) this.chosen.emit(item);
    else void this.router.navigate(['/book/appointments', item.id]);
  }
}

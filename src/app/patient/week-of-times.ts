import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { Router } from '@angular/router';
import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import { type DateRange, overlaps } from '../../contract/wall-clock';
import type { Box } from '../calendar/box';
import { hoursFor } from '../calendar/hours';
import { TimeGrid } from '../calendar/time-grid';
import { ClinicService } from '../session/clinic.service';
import { freeBoxes, ownBox, rowMinutesFor } from './week-boxes';

/** A read-only week of free times and the patient's own appointments. */
@Component({
  selector: 'db-week-of-times',
  imports: [TimeGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card' },
  template: `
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
  `,
})
export class WeekOfTimes {
  private readonly clinic = inject(ClinicService);
  private readonly router = inject(Router);

  readonly range = input.required<DateRange>();
  readonly slots = input.required<Slot[]>();
  readonly appointments = input.required<Appointment[]>();
  readonly chosen = output<Slot[]>();

  /**
   * Leaves out slots that overlap the patient's own appointments, since both boxes would be too
   * narrow to read.
   */
  private readonly slotsInTheClear = computed(() =>
    this.slots().filter((slot) => !this.appointments().some((own) => overlaps(own, slot))),
  );

  protected readonly boxes = computed((): Box<Slot[] | Appointment>[] => [
    ...this.appointments().map(ownBox),
    ...freeBoxes(
      this.slotsInTheClear(),
      (slot) => this.clinic.resource(slot.resourceId)?.name ?? '',
    ),
  ]);
  protected readonly hours = computed(() => hoursFor(this.boxes(), { start: 9, end: 17 }));
  /** Tall enough for two lines of text in the shortest box. */
  protected readonly hourHeight = computed(() => (36 * 60) / rowMinutesFor(this.slots()));

  protected open(item: Slot[] | Appointment): void {
    if (Array.isArray(item)) this.chosen.emit(item);
    else void this.router.navigate(['/book/appointments', item.id]);
  }
}

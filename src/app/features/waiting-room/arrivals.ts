import { computed, inject } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { addDays, addMinutes, dateOf, daysFrom } from '../../../contract/wall-clock';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { injectTakeStep } from '../appointments/take-step';
import type { Step } from '../appointments/next-steps';
import { DUE_IN_MINUTES, LATE_FOR_MINUTES, queueOf } from './queue';

/** Someone who came before midnight may still be waiting after it. */
const OVERNIGHT_MINUTES = 4 * 60;

/** The live queue of one calendar or one site, or of the whole clinic. Make it in an injection context. */
export class Arrivals {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly takeStep = injectTakeStep();

  readonly query = this.data.watchCalendar(
    () => {
      const scope = this.scope();
      // By the hour, so that the clock does not load it again every minute.
      const hour = `${this.clinic.now().slice(0, 13)}:00:00`;
      const from = dateOf(addMinutes(hour, -OVERNIGHT_MINUTES));
      return scope && { ...scope, hour, from, to: addDays(dateOf(hour), 2) };
    },
    async ({ hour, ...view }) => {
      const from = addMinutes(hour, -LATE_FOR_MINUTES);
      const to = addMinutes(hour, 60 + DUE_IN_MINUTES + 1);
      const [arrived, expected] = await Promise.all([
        this.data.appointments.list(view, ['arrived']),
        this.data.appointments.list({ ...view, from, to }, ['confirmed']),
      ]);
      // Someone who is checked in between the two answers may be in both.
      const all = new Map([...expected, ...arrived].map((visit) => [visit.id, visit]));
      return [...all.values()].filter(
        ({ resourceId }) => resourceId === (view.resourceId ?? resourceId),
      );
    },
  );
  private readonly blocks = this.data.watchCalendar(
    () =>
      this.scope() && { ...daysFrom(this.clinic.today(), 1), resourceId: this.scope()?.resourceId },
    (day) => this.data.area(BlocksApi).list(day),
  );
  readonly queue = computed(() =>
    queueOf(this.query.value() ?? [], this.clinic.instant(), this.blocks.value()),
  );

  constructor(private readonly scope: () => { resourceId?: string; siteId?: string } | undefined) {}

  take(visit: Appointment, step: Step): void {
    this.takeStep(visit, step, this.query);
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Slot } from '../../../contract/schemas/slots';
import { addMinutes, localTime, MINUTE } from '../../../contract/wall-clock';
import { sameJson } from '../../data/live/live-query';
import { ClinicService } from '../../session/clinic.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { AppointmentActions, canSqueezeIn } from '../appointments/appointment-actions';
import { VisitTypeField } from '../appointments/visit-type-field';
import { PatientPicker } from '../patient-search/patient-picker';

/** A slot, or a time that has none, which is then given on the clinic's clock. */
export type BookableTime = Pick<Slot, 'resourceId' | 'start' | 'end'> &
  Partial<Pick<Slot, 'places' | 'visitTypeIds'>>;

function endAfter(start: string, minutes: number): string {
  return start === localTime(start)
    ? addMinutes(start, minutes)
    : new Date(Date.parse(start) + minutes * MINUTE).toISOString();
}

/** Books a patient into a free time, or into a place in a group. */
@Component({
  selector: 'db-slot-booking',
  imports: [FormsModule, ErrorSummary, Field, PatientPicker, VisitTypeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" (ngSubmit)="book()">
      <db-error-summary [problem]="submission.problem()" />
      @if (canSqueezeIn(submission.problem())) {
        <p>
          <button class="button primary" type="button" (click)="book({ squeezeIn: true })" i18n>
            Squeeze in
          </button>
        </p>
      }
      <db-patient-picker [problem]="submission.problem()" />
      @if (types().length > 0) {
        <db-visit-type-field [types]="types()" [(chosen)]="visitTypeId" />
      }
      <db-field label="Reason for the visit" i18n-label [error]="submission.errorFor('reason')">
        <input name="reason" autocomplete="off" [(ngModel)]="reason" />
      </db-field>
      <p><button class="button primary" type="submit" i18n>Book patient</button></p>
    </form>
  `,
})
export class SlotBooking {
  private readonly actions = inject(AppointmentActions);
  private readonly clinic = inject(ClinicService);
  private readonly picker = viewChild.required(PatientPicker);

  readonly slot = input.required<BookableTime>();
  readonly booked = output();

  /** A place in a group cannot last longer than its slot. */
  protected readonly types = computed(
    () => {
      const { resourceId, places = 1, start, end } = this.slot();
      const longest = places > 1 ? (Date.parse(end) - Date.parse(start)) / MINUTE : Infinity;
      return this.clinic.typesOf([resourceId]).filter(({ minutes }) => minutes <= longest);
    },
    { equal: sameJson },
  );
  private readonly likelyTypeId = computed(
    () => this.types().find(({ id }) => this.slot().visitTypeIds?.includes(id) ?? true)?.id,
  );
  protected readonly visitTypeId = linkedSignal(this.likelyTypeId);
  protected readonly reason = signal('');
  protected readonly submission = new Submission();
  protected readonly canSqueezeIn = canSqueezeIn;

  protected book(overrides: { squeezeIn?: true } = {}): Promise<void> {
    const { resourceId, start, end } = this.slot();
    const type = this.clinic.visitType(this.visitTypeId());
    return this.submission.run(async () => {
      const booked = await this.actions.book({
        resourceId,
        start,
        end: type ? endAfter(start, type.minutes) : end,
        patientId: await this.picker().patientId(),
        visitTypeId: type?.id,
        reason: this.reason(),
        ...overrides,
      });
      if (booked) this.booked.emit();
    });
  }
}

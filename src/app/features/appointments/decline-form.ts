import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Appointment } from '../../../contract/schemas/appointments';
import { MINUTE } from '../../../contract/wall-clock';
import { ClinicService } from '../../session/clinic.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { WhenPipe } from '../../ui/when.pipe';
import { AtSitePipe } from '../sites/site-name';
import { AppointmentActions } from './appointment-actions';
import { FreeTimePicker } from './free-time-picker';
import { VisitSubmission } from './visit-submission';

/** Declines a request, perhaps with another time. It is a step within a panel or a dialog. */
@Component({
  selector: 'db-decline-form',
  imports: [FormsModule, AtSitePipe, ErrorSummary, Field, FocusOnShow, FreeTimePicker, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './inline-step.scss',
  template: `
    @let visit = submission.visit();
    <form class="stack" (ngSubmit)="decline()">
      <p dbFocusOnShow i18n>
        {{ visit.patientName }} is told that the request for
        {{ visit.start | when: 'shortMoment' | atSite: visit.siteId }} is declined.
      </p>
      <db-error-summary [problem]="submission.problem()" />
      <db-field
        label="Reason for declining (optional)"
        i18n-label
        hint="The patient sees this, so leave out anything medical."
        i18n-hint
        [error]="submission.errorFor('reason')"
      >
        <textarea name="reason" rows="2" [(ngModel)]="reason"></textarea>
      </db-field>
      <label class="check">
        <input type="checkbox" name="proposes" [(ngModel)]="proposes" />
        <span i18n>Propose another time</span>
      </label>
      @if (proposes()) {
        <p class="muted small" i18n>It is not held. The patient can take it while it is free.</p>
        <db-free-time-picker
          legend="The time to propose"
          i18n-legend
          [resourceId]="visit.resourceId"
          [patientId]="visit.patientId"
          [moving]="visit"
          [notBefore]="notBefore"
        />
      }
      <div class="row">
        <button class="button primary" type="submit">
          @if (picker()?.chosen(); as slot) {
            <ng-container i18n
              >Decline and propose {{ slot.start | when: 'shortMoment' }}</ng-container
            >
          } @else {
            <ng-container i18n>Decline request</ng-container>
          }
        </button>
        <button class="button" type="button" (click)="back.emit()" i18n>Back</button>
      </div>
    </form>
  `,
})
export class DeclineForm {
  private readonly actions = inject(AppointmentActions);
  private readonly clinic = inject(ClinicService);
  protected readonly picker = viewChild(FreeTimePicker);

  readonly appointment = input.required<Appointment>();
  readonly done = output<Appointment>();
  readonly back = output();

  protected readonly submission = new VisitSubmission(this.appointment);
  protected readonly reason = signal('');
  protected readonly proposes = signal(false);
  /** The patient needs time to read the message, and to come. */
  protected readonly notBefore =
    this.clinic.instant() + this.clinic.settings().minNoticeMinutes * MINUTE;

  protected decline(): Promise<void> {
    return this.submission.run(async () => {
      const time = await this.picker()?.read();
      const proposal = time && { resourceId: time.resourceId, start: time.start, end: time.end };
      const change = { reason: this.reason(), proposal };
      const declined = await this.actions.decline(this.submission.visit(), change);
      if (declined) this.done.emit(declined);
    });
  }
}

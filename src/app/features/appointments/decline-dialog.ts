import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { AtSitePipe } from '../sites/site-name';
import { AppointmentActions } from './appointment-actions';

@Component({
  selector: 'db-decline-dialog',
  imports: [FormsModule, AtSitePipe, DialogFrame, ErrorSummary, Field, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Decline this request" i18n-heading>
      <p>
        {{ appointment.patientName }}, {{ appointment.start | when | atSite: appointment.siteId }}
      </p>
      <form class="stack" (ngSubmit)="decline()">
        <db-error-summary [problem]="submission.problem()" />
        <db-field
          label="Reason"
          i18n-label
          hint="This is mailed to the patient, so leave out anything medical."
          i18n-hint
          [error]="submission.errorFor('reason')"
        >
          <textarea name="reason" rows="3" [(ngModel)]="reason"></textarea>
        </db-field>
        <p><button class="button primary" type="submit" i18n>Decline request</button></p>
      </form>
    </db-dialog-frame>
  `,
})
export class DeclineDialog {
  private readonly actions = inject(AppointmentActions);
  private readonly ref = inject(MatDialogRef);

  protected readonly appointment = inject<Appointment>(MAT_DIALOG_DATA);
  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  protected decline(): Promise<void> {
    return this.submission.run(async () =>
      this.ref.close(
        await this.actions.changeStatus(this.appointment, 'decline', { reason: this.reason() }),
      ),
    );
  }
}

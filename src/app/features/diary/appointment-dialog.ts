import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { StatusBadge } from '../../ui/status-badge';
import { AppointmentDetails } from './appointment-details';
import { VisitDraft } from './visit-draft';

@Component({
  selector: 'db-appointment-dialog',
  imports: [AppointmentDetails, DialogFrame, StatusBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = draft.appointment();
    <db-dialog-frame [heading]="shown.patientName">
      <db-status-badge [status]="shown.status" [calledAt]="shown.calledAt" />
      <db-appointment-details [draft]="draft" (finished)="ref.close()" />
    </db-dialog-frame>
  `,
})
export class AppointmentDialog {
  protected readonly ref = inject(MatDialogRef);
  protected readonly draft = new VisitDraft(
    inject<Appointment>(MAT_DIALOG_DATA),
    inject(DataService),
  );
}

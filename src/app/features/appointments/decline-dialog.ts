import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DialogFrame } from '../../ui/dialog-frame';
import { DeclineForm } from './decline-form';

@Component({
  selector: 'db-decline-dialog',
  imports: [DeclineForm, DialogFrame],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Decline this request" i18n-heading>
      <db-decline-form
        [appointment]="appointment"
        (done)="ref.close($event)"
        (back)="ref.close()"
      />
    </db-dialog-frame>
  `,
})
export class DeclineDialog {
  protected readonly ref = inject(MatDialogRef);
  protected readonly appointment = inject<Appointment>(MAT_DIALOG_DATA);
}

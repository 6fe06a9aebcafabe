import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { Patient } from '../../../contract/schemas/patients';
import { DialogFrame, wideDialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { PatientPicker } from '../patient-search/patient-picker';
import { AppointmentActions } from './appointment-actions';
import { FreeTimePicker } from './free-time-picker';

/** What is already known of a booking. */
export interface BookingStart {
  patient?: Patient;
  resourceId?: string;
  start?: string;
}

/** Books the next free time. With the patient chosen, Enter alone finishes it. */
@Component({
  selector: 'db-book-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, FreeTimePicker, PatientPicker, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './book-dialog.html',
})
export class BookDialog {
  private readonly actions = inject(AppointmentActions);
  private readonly ref = inject(MatDialogRef);
  private readonly patientPicker = viewChild.required(PatientPicker);
  private readonly timePicker = viewChild.required(FreeTimePicker);
  protected readonly known = inject<BookingStart>(MAT_DIALOG_DATA);

  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  protected book(): Promise<void> {
    return this.submission.run(async () => {
      const visit = await this.timePicker().read();
      await this.actions.book({
        ...visit,
        patientId: await this.patientPicker().patientId(),
        reason: this.reason(),
      });
      this.ref.close();
    });
  }
}

export function openBooking(dialog: MatDialog, known: BookingStart): void {
  dialog.open(BookDialog, wideDialogWith(known, known.patient ? 'select' : 'input'));
}

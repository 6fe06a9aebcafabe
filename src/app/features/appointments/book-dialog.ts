import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { Patient } from '../../../contract/schemas/patients';
import type { LocalDate } from '../../../contract/wall-clock';
import { DialogFrame, wideDialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { PatientPicker } from '../patient-search/patient-picker';
import { AppointmentActions, canSqueezeIn } from './appointment-actions';
import { FreeTimePicker } from './free-time-picker';
import { SqueezeFields } from './squeeze-fields';

/** What is already known of a booking. */
export interface BookingStart {
  patient?: Patient;
  resourceId?: string;
  start?: string;
  /** Opens the dialog for a squeeze-in on this day. */
  squeezeOn?: LocalDate;
}

/** Books the next free time, or squeezes a visit in. With the patient chosen, Enter alone finishes it. */
@Component({
  selector: 'db-book-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Field,
    FreeTimePicker,
    PatientPicker,
    SqueezeFields,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './book-dialog.html',
})
export class BookDialog {
  private readonly actions = inject(AppointmentActions);
  private readonly ref = inject(MatDialogRef);
  private readonly patientPicker = viewChild.required(PatientPicker);
  private readonly timePicker = viewChild.required(FreeTimePicker);
  private readonly squeezeFields = viewChild(SqueezeFields);
  protected readonly known = inject<BookingStart>(MAT_DIALOG_DATA);

  protected readonly bookHeading = $localize`Book an appointment`;
  protected readonly squeezeHeading = $localize`Squeeze a visit in`;
  protected readonly canSqueezeIn = canSqueezeIn;
  protected readonly isSqueezing = signal(this.known.squeezeOn !== undefined);
  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  protected book(overrides: { squeezeIn?: true } = {}): Promise<void> {
    return this.submission.run(async () => {
      const visit = this.squeezeFields()?.read() ?? (await this.timePicker().read());
      const booked = await this.actions.book({
        ...visit,
        ...overrides,
        patientId: await this.patientPicker().patientId(),
        reason: this.reason(),
      });
      if (booked) this.ref.close();
    });
  }
}

export function openBooking(dialog: MatDialog, known: BookingStart): void {
  dialog.open(BookDialog, wideDialogWith(known, known.patient ? 'select' : 'input'));
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import { Router } from '@angular/router';
import type { Patient } from '../../../contract/schemas/patients';
import type { LocalDate } from '../../../contract/wall-clock';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { PatientPicker } from '../patient-search/patient-picker';
import { type PatientChoice, patientIn } from '../patient-search/patient-search';
import { AppointmentActions, canSqueezeIn } from './appointment-actions';
import { finderDialogWith } from './finder-dialog';
import { FreeTimePicker } from './free-time-picker';
import { SqueezeFields } from './squeeze-fields';

/** As the `info` of a navigation to a card, has it printed as soon as it shows. */
export const PRINT_AT_ONCE = 'print';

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
  private readonly router = inject(Router);
  private readonly patientPicker = viewChild.required(PatientPicker);
  private readonly timePicker = viewChild.required(FreeTimePicker);
  private readonly squeezeFields = viewChild(SqueezeFields);
  protected readonly known = inject<BookingStart>(MAT_DIALOG_DATA);

  protected readonly bookHeading = $localize`Book an appointment`;
  protected readonly squeezeHeading = $localize`Squeeze a visit in`;
  protected readonly canSqueezeIn = canSqueezeIn;
  protected readonly isSqueezing = signal(this.known.squeezeOn !== undefined);
  protected readonly patient = signal<PatientChoice>(this.known.patient ?? '');
  protected readonly patientId = computed(() => patientIn(this.patient())?.id);
  protected readonly wantsCard = signal(false);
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
      if (!booked) return;
      this.ref.close();
      if (this.wantsCard())
        await this.router.navigate(['/patients', booked.patientId, 'card'], {
          info: PRINT_AT_ONCE,
        });
    });
  }
}

export function openBooking(dialog: MatDialog, known: BookingStart): void {
  const autoFocus = known.patient ? 'db-time-wish-fields :is(select, input)' : 'input';
  dialog.open(BookDialog, finderDialogWith(known, autoFocus));
}

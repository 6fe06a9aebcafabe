import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Slot } from '../../contract/schemas/slots';
import { timesInWords } from '../../contract/wording';
import { ApiProblem } from '../data/api-problem';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { SlotActions } from '../slots/slot-actions';
import { DialogFrame } from '../ui/dialog-frame';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { Icon } from '../ui/icon';
import { SpanDraft } from '../ui/span-draft';
import { SpanFields } from '../ui/span-fields';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { AppointmentActions } from './appointment-actions';
import { type PatientChoice, PatientPicker } from './patient-picker';

/** Books a patient into a free slot, or moves or deletes it. */
@Component({
  selector: 'db-free-slot-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Field,
    Icon,
    PatientPicker,
    SpanFields,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './free-slot-dialog.html',
  styleUrl: './sections.scss',
})
export class FreeSlotDialog {
  private readonly data = inject(DataService);
  private readonly appointments = inject(AppointmentActions);
  private readonly slots = inject(SlotActions);
  private readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  protected readonly slot = inject<Slot>(MAT_DIALOG_DATA);
  protected readonly times = timesInWords(this.slot);
  protected readonly patient = signal<PatientChoice>('');
  protected readonly reason = signal('');
  protected readonly span = new SpanDraft(this.slot);
  protected readonly submission = new Submission();

  protected book(): Promise<void> {
    const { resourceId, start, end } = this.slot;
    return this.finish(async () =>
      this.appointments.book({
        resourceId,
        start,
        end,
        patientId: await this.patientId(),
        reason: this.reason(),
      }),
    );
  }

  protected move(): Promise<void> {
    return this.finish(() => this.slots.move(this.slot, this.span.read()));
  }

  protected delete(): Promise<void> {
    return this.finish(() => this.slots.delete(this.slot));
  }

  private finish(action: () => Promise<unknown>): Promise<void> {
    return this.submission.run(async () => {
      await action();
      this.ref.close();
    });
  }

  private async patientId(): Promise<string> {
    const choice = this.patient();
    if (typeof choice === 'string') {
      throw ApiProblem.inFields({
        patient: $localize`Choose a patient from the list, or add a new one.`,
      });
    }
    const patient =
      'newName' in choice ? await this.data.patients.add({ name: choice.newName }) : choice;
    // If the booking is refused, trying again must not add them twice.
    this.patient.set(patient);
    return patient.id;
  }
}

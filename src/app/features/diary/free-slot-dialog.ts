import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Slot } from '../../../contract/schemas/slots';
import { MINUTE } from '../../../contract/wall-clock';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Icon } from '../../ui/icon';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { AppointmentActions } from '../appointments/appointment-actions';
import { VisitTypeField } from '../appointments/visit-type-field';
import { PatientPicker } from '../patient-search/patient-picker';
import { SlotActions } from '../slots/slot-actions';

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
    VisitTypeField,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './free-slot-dialog.html',
  styleUrl: './sections.scss',
})
export class FreeSlotDialog {
  private readonly appointments = inject(AppointmentActions);
  private readonly slots = inject(SlotActions);
  private readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  protected readonly slot = inject<Slot>(MAT_DIALOG_DATA);
  protected readonly times = words().times(this.slot);
  private readonly picker = viewChild.required(PatientPicker);
  protected readonly types = this.clinic.typesOf([this.slot.resourceId]);
  protected readonly visitTypeId = signal(this.types[0]?.id);
  protected readonly reason = signal('');
  protected readonly span = new SpanDraft(this.slot);
  protected readonly submission = new Submission();

  protected book(): Promise<void> {
    const { resourceId, start } = this.slot;
    const type = this.clinic.visitType(this.visitTypeId());
    const end = type
      ? new Date(Date.parse(start) + type.minutes * MINUTE).toISOString()
      : this.slot.end;
    return this.finish(async () => {
      const patientId = await this.picker().patientId();
      await this.appointments.book({
        resourceId,
        start,
        end,
        patientId,
        visitTypeId: type?.id,
        reason: this.reason(),
      });
    });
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
}

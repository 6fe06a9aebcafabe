import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Slot } from '../../../contract/schemas/slots';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Icon } from '../../ui/icon';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { SlotActions } from '../slots/slot-actions';
import { SlotBooking } from './slot-booking';
import { SlotRuleTags } from './slot-rule-tags';

/** Books a patient into a free slot, or moves or deletes it. */
@Component({
  selector: 'db-free-slot-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Icon,
    SlotBooking,
    SlotRuleTags,
    SpanFields,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './free-slot-dialog.html',
  styleUrl: './sections.scss',
})
export class FreeSlotDialog {
  private readonly slots = inject(SlotActions);
  protected readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  protected readonly slot = inject<Slot>(MAT_DIALOG_DATA);
  protected readonly times = words().times(this.slot);

  protected readonly span = new SpanDraft(this.slot);
  protected readonly submission = new Submission();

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

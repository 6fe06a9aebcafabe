import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { NewSlot } from '../../contract/schemas/slots';
import { SlotActions } from '../features/slots/slot-actions';
import { DialogFrame } from '../ui/dialog-frame';
import { ErrorSummary } from '../ui/error-summary';
import { SpanDraft } from '../ui/span-draft';
import { SpanFields } from '../ui/span-fields';
import { Submission } from '../ui/submission';

@Component({
  selector: 'db-add-slot-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, SpanFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Add a slot" i18n-heading>
      <form class="stack" (ngSubmit)="add()">
        <db-error-summary [problem]="submission.problem()" />
        <db-span-fields [draft]="span" [submission]="submission" />
        <p><button class="button primary" type="submit" i18n>Add slot</button></p>
      </form>
    </db-dialog-frame>
  `,
})
export class AddSlotDialog {
  private readonly actions = inject(SlotActions);
  private readonly ref = inject(MatDialogRef);
  private readonly suggestion = inject<NewSlot>(MAT_DIALOG_DATA);

  protected readonly span = new SpanDraft(this.suggestion);
  protected readonly submission = new Submission();

  protected add(): Promise<void> {
    return this.submission.run(async () => {
      await this.actions.add({ ...this.suggestion, ...this.span.read() });
      this.ref.close();
    });
  }
}

import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { NewSlot } from '../../contract/schemas/slots';
import { isLocalDate } from '../../contract/wall-clock';
import { SlotActions } from '../features/slots/slot-actions';
import { shiftAt } from '../features/slots/working-time';
import { ClinicService } from '../session/clinic.service';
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
        @if (isOffHours()) {
          <p class="callout tone-waiting" role="status" i18n>
            This is outside your working hours. Once it is a slot, it can be booked.
          </p>
        }
        <p><button class="button primary" type="submit" i18n>Add slot</button></p>
      </form>
    </db-dialog-frame>
  `,
})
export class AddSlotDialog {
  private readonly actions = inject(SlotActions);
  private readonly clinic = inject(ClinicService);
  private readonly ref = inject(MatDialogRef);
  private readonly suggestion = inject<NewSlot>(MAT_DIALOG_DATA);

  protected readonly span = new SpanDraft(this.suggestion);
  protected readonly submission = new Submission();
  protected readonly isOffHours = computed(() => {
    const [date, start] = [this.span.date(), this.span.start()];
    const resource = this.clinic.resource(this.suggestion.resourceId);
    return isLocalDate(date) && start !== '' && !shiftAt(resource, `${date}T${start}:00`);
  });

  protected add(): Promise<void> {
    return this.submission.run(async () => {
      // Within a shift, a slot is at that shift's site.
      const siteId = this.isOffHours() ? this.suggestion.siteId : undefined;
      await this.actions.add({ ...this.suggestion, siteId, ...this.span.read() });
      this.ref.close();
    });
  }
}

import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import { SlotsApi } from '../data/areas/slots-api';
import { DataService } from '../data/data.service';
import { type RangeChoices, RangeDraft } from '../features/slots/range-draft';
import { RangeFields } from '../features/slots/range-fields';
import { SlotActions, slotCount } from '../features/slots/slot-actions';
import { DialogFrame } from '../ui/dialog-frame';
import { ErrorSummary } from '../ui/error-summary';
import { Submission } from '../ui/submission';

@Component({
  selector: 'db-clear-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, RangeFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Delete free slots" i18n-heading>
      <form class="stack" (ngSubmit)="clear()">
        <db-error-summary [problem]="submission.problem()" />
        <db-range-fields [draft]="draft" [problem]="preview.error()" />
        <p class="callout" role="status" [class.error]="preview.error()">{{ forecast() }}</p>
        <p>
          <button class="button primary" type="submit" [disabled]="!deleted()">
            {{ action() }}
          </button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class ClearDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(SlotActions);
  private readonly ref = inject(MatDialogRef);

  protected readonly draft = new RangeDraft(inject<RangeChoices>(MAT_DIALOG_DATA));
  protected readonly submission = new Submission();

  protected readonly preview = this.data.watchCalendar(this.draft.range, (range) =>
    this.data.area(SlotsApi).previewClear(range),
  );
  protected readonly deleted = computed(() => this.preview.value()?.deleted ?? 0);
  protected readonly action = computed(() =>
    this.deleted() ? $localize`Delete ${slotCount(this.deleted())}:slots:` : $localize`Delete`,
  );

  protected readonly forecast = computed(() => {
    const counts = this.preview.value();
    if (!this.draft.range()) return $localize`Choose the calendars and the days.`;
    if (!counts) return this.preview.error()?.message ?? $localize`Counting…`;
    if (counts.deleted === 0) return $localize`There are no free slots on those days.`;
    const deletes = $localize`This deletes ${slotCount(counts.deleted)}:slots:.`;
    const keeps = $localize`It keeps ${slotCount(counts.kept)}:slots: with an appointment.`;
    return counts.kept ? `${deletes} ${keeps}` : deletes;
  });

  protected clear(): Promise<void> {
    return this.submission.run(async () => {
      const range = this.draft.range();
      if (!range) return;
      await this.actions.clear(range);
      this.ref.close();
    });
  }
}

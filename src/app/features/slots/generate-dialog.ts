import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Generation } from '../../../contract/schemas/slots';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { type RangeChoices, RangeDraft } from './range-draft';
import { RangeFields } from './range-fields';
import { SlotActions, slotCount } from './slot-actions';

@Component({
  selector: 'db-generate-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, RangeFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Generate slots" i18n-heading>
      <form class="stack" (ngSubmit)="generate()">
        <db-error-summary [problem]="submission.problem()" />
        <db-range-fields [draft]="draft" [problem]="preview.error()" />
        <db-field label="Weekends" i18n-label>
          <select name="weekends" [(ngModel)]="weekends">
            <option [ngValue]="null" i18n>Only where there are weekend shifts</option>
            <option [ngValue]="true" i18n>Include them, with Friday’s hours</option>
            <option [ngValue]="false" i18n>Leave them out</option>
          </select>
        </db-field>
        <p class="callout" role="status" [class.error]="preview.error()">{{ forecast() }}</p>
        <p>
          <button class="button primary" type="submit" [disabled]="!created()">
            {{ action() }}
          </button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class GenerateDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(SlotActions);
  private readonly ref = inject(MatDialogRef);

  protected readonly draft = new RangeDraft(inject<RangeChoices>(MAT_DIALOG_DATA));
  protected readonly weekends = signal<boolean | null>(null);
  protected readonly submission = new Submission();

  private readonly input = computed((): Generation | undefined => {
    const range = this.draft.range();
    return range && { ...range, weekends: this.weekends() ?? undefined };
  });

  protected readonly preview = this.data.watchCalendar(this.input, (input) =>
    this.data.area(SlotsApi).previewGenerate(input),
  );
  protected readonly created = computed(() => this.preview.value()?.created ?? 0);
  protected readonly action = computed(() =>
    this.created() ? $localize`Generate ${slotCount(this.created())}:slots:` : $localize`Generate`,
  );

  protected readonly forecast = computed(() => {
    const counts = this.preview.value();
    if (!this.input()) return $localize`Choose the calendars and the days.`;
    if (!counts) return this.preview.error()?.message ?? $localize`Counting…`;
    if (counts.created + counts.skipped === 0) return $localize`Nobody has a shift on those days.`;
    if (counts.created === 0) return $localize`Those days are already filled. Choose more weeks.`;
    const adds = $localize`This adds ${slotCount(counts.created)}:slots:.`;
    const skips = $localize`It skips ${slotCount(counts.skipped)}:slots: whose time is filled or has passed.`;
    return counts.skipped ? `${adds} ${skips}` : adds;
  });

  protected generate(): Promise<void> {
    return this.submission.run(async () => {
      const input = this.input();
      if (!input) return;
      await this.actions.generate(input);
      this.ref.close();
    });
  }
}

import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import { mayEditBlocks } from '../../../contract/permissions';
import type { Block } from '../../../contract/schemas/blocks';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DateInput } from '../../ui/date-input';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { TimeInput } from '../../ui/time-input';
import { WhenPipe } from '../../ui/when.pipe';
import { injectFinish } from '../../undo/finish-dialog';
import { UndoService } from '../../undo/undo.service';
import { type BlockStart, ownerName, SITE_PREFIX, timeOutOf, valuesOfBlock } from './block-values';
import { previewWithLater } from './later-repeats';
import { RebookingList } from './rebooking-list';
import { RebookingPlan, summaryOf } from './rebooking-plan';

/** Adds or changes a block, and rebooks the appointments under it in the same action. */
@Component({
  selector: 'db-block-dialog',
  imports: [
    FormsModule,
    DialogFrame,
    ErrorSummary,
    Field,
    LoadState,
    RebookingList,
    WhenPipe,
    DateInput,
    TimeInput,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './block-dialog.html',
})
export class BlockDialog {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  protected readonly form = new Editor(
    inject<Block | BlockStart>(MAT_DIALOG_DATA),
    valuesOfBlock,
    async (record) => ('id' in record ? this.data.area(BlocksApi).get(record.id) : undefined),
  );
  private readonly finish = injectFinish(this.form);
  protected readonly saved = computed(() => {
    const record = this.form.record();
    return 'id' in record ? record : undefined;
  });
  protected readonly newHeading = $localize`Block time`;
  protected readonly ownerName = ownerName;
  protected readonly sitePrefix = SITE_PREFIX;
  protected readonly reachesLater = signal(false);
  protected readonly isEditable = computed(() => this.saved()?.editable ?? true);
  protected readonly isOwn = computed(
    () => this.form.fields.owner() === this.session.account()?.resourceId,
  );
  protected readonly canDelete = computed(() => {
    const [block, account] = [this.saved(), this.session.account()];
    return block && account && mayEditBlocks(account, block.resourceId);
  });

  protected readonly affected = this.data.watchCalendar(
    () => {
      const absence = this.isEditable() ? timeOutOf(this.form.values()) : undefined;
      const first = this.reachesLater() ? this.saved() : undefined;
      return absence && { absence, first, resourceId: undefined };
    },
    ({ absence, first }) =>
      first
        ? previewWithLater(this.data.area(BlocksApi), first, absence)
        : this.data.area(BlocksApi).preview(absence),
  );
  protected readonly plan = new RebookingPlan(this.affected.value);

  protected setFirstDay(date: string): void {
    const { firstDay, lastDay } = this.form.fields;
    if (lastDay() === firstDay() || lastDay() < date) lastDay.set(date);
    firstDay.set(date);
  }

  protected errorFor(field: string): string | undefined {
    return this.form.problem()?.errors[field] ?? this.affected.error()?.errors[field];
  }

  protected save(): Promise<void> {
    return this.form.run(async () => {
      const values = this.form.values();
      const timeOut = timeOutOf(values);
      if (!values.owner)
        throw ApiProblem.inFields({ resourceId: $localize`Choose whose time to block.` });
      if (!timeOut) throw ApiProblem.inFields({ start: $localize`Enter when it starts and ends.` });
      if (values.repeatEvery && !timeOut.repeat)
        throw ApiProblem.inFields({ repeat: $localize`Enter the day on which the repeats end.` });

      // Only appointments that the user has seen are rebooked. Any other stays under the block, and
      // shows in the list to rebook.
      const decisions = this.plan.decisions();
      const input = {
        start: timeOut.start,
        end: timeOut.end,
        title: values.title,
        note: values.note,
        private: values.private,
        decisions,
      };
      const block = this.saved();
      const written = await (block
        ? this.data.area(BlocksApi).edit(block, { ...input, later: this.reachesLater() })
        : this.data.area(BlocksApi).add({ ...timeOut, ...input }));
      const left = written.value.affected.length;
      const sentences = [
        block ? $localize`Block changed.` : $localize`Time blocked.`,
        summaryOf(decisions),
        left > 0 && $localize`Still to rebook: ${left}:count:.`,
      ];
      this.undo.announce(written, sentences.filter(Boolean).join(' '));
      this.ref.close();
    });
  }

  protected delete(block: Block): Promise<void> {
    return this.reachesLater()
      ? this.finish(
          () => this.data.area(BlocksApi).deleteWithLater(block),
          $localize`Blocks removed.`,
        )
      : this.finish(() => this.data.area(BlocksApi).delete(block), $localize`Block removed.`);
  }
}

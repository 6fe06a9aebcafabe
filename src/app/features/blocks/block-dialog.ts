import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import { mayRemoveBlock } from '../../../contract/permissions';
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
import {
  type BlockStart,
  missingIn,
  ownerName,
  SITE_PREFIX,
  timeOutOf,
  valuesOfBlock,
} from './block-values';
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
  styles: `
    @media (max-width: 699px) {
      .when {
        grid-template-columns: 1fr 1fr;
      }
    }
  `,
})
export class BlockDialog {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly ref = inject(MatDialogRef);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  private readonly opened = inject<Block | BlockStart>(MAT_DIALOG_DATA);
  protected readonly isSickness = 'date' in this.opened && this.opened.isSickness === true;
  protected readonly form = new Editor(this.opened, valuesOfBlock, async (record) =>
    'id' in record ? this.data.area(BlocksApi).get(record.id) : undefined,
  );
  private readonly finish = injectFinish(this.form);
  protected readonly saved = computed(() => {
    const record = this.form.record();
    return 'id' in record ? record : undefined;
  });
  protected readonly newHeading = this.isSickness
    ? $localize`Record sickness`
    : $localize`Block time`;
  protected readonly ownerLabel = this.isSickness
    ? $localize`Who is off sick`
    : $localize`Whose time`;
  protected readonly owners = computed(() =>
    this.clinic.resources().filter(({ kind }) => kind === 'doctor' || !this.isSickness),
  );
  protected readonly ownerName = ownerName;
  protected readonly sitePrefix = SITE_PREFIX;
  protected readonly reachesLater = signal(false);
  protected readonly isEditable = computed(() => this.saved()?.editable ?? true);
  protected readonly isOwn = computed(
    () => this.form.fields.owner() === this.session.account()?.resourceId,
  );
  protected readonly canDelete = computed(() => {
    const [block, account] = [this.saved(), this.session.account()];
    return block && account && mayRemoveBlock(account, block);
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
  protected readonly verb = computed(() => {
    if (this.plan.verb()) return this.plan.verb();
    if (this.saved()) return $localize`Save`;
    return this.isSickness ? $localize`Record sickness` : $localize`Block this time`;
  });

  private readonly question = viewChild<ElementRef<HTMLElement>>('question');
  /** How often a save has stopped to show the appointments that it would touch. */
  protected readonly timesHeldBack = signal(0);
  private isEnterInField = false;

  constructor() {
    afterRenderEffect(() => {
      if (this.timesHeldBack() > 0) untracked(this.question)?.nativeElement.focus();
    });
  }

  protected noteEnter({ target }: Event): void {
    this.isEnterInField = !(target instanceof HTMLButtonElement);
    setTimeout(() => (this.isEnterInField = false));
  }

  protected setFirstDay(date: string): void {
    const { firstDay, lastDay } = this.form.fields;
    if (lastDay() === firstDay()) lastDay.set(date);
    firstDay.set(date);
  }

  protected errorFor(field: string): string | undefined {
    return this.form.problem()?.errors[field] ?? this.affected.error()?.errors[field];
  }

  protected save(): Promise<void> {
    return this.form.run(async () => {
      const values = this.form.values();
      const timeOut = timeOutOf(values);
      const missing = missingIn(values);
      if (!timeOut || Object.keys(missing).length > 0) throw ApiProblem.inFields(missing);

      // Patients are moved only by the button that says so, and not by Enter in a field.
      const isUnasked = this.isEnterInField || this.affected.loading();
      if (this.affected.loading()) await this.affected.reload();
      if (isUnasked && this.plan.rows().length > 0)
        return this.timesHeldBack.update((times) => times + 1);

      // Only appointments that the user has seen are rebooked. Any other stays under the block, and
      // shows in the list to rebook.
      const [decisions, summary] = [this.plan.decisions(), summaryOf(this.plan)];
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
        summary,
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

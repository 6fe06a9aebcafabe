import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { Slot, SlotRange } from '../../../contract/schemas/slots';
import { rulesOfShift } from '../../../contract/shifts';
import { dateOf } from '../../../contract/wall-clock';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame, wideDialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { TimeInput } from '../../ui/time-input';
import { SlotRuleFields } from '../slot-rules/slot-rule-fields';
import { type RangeChoices, RangeDraft } from './range-draft';
import { RangeFields } from './range-fields';
import { type RulePart, RulesDraft } from './rules-draft';
import { SlotActions, slotCount } from './slot-actions';

/** A run of one calendar's slots, in order, or else calendars and days that are yet to be chosen. */
type Target = { slots: [Slot, ...Slot[]] } | RangeChoices;

@Component({
  selector: 'db-rules-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, RangeFields, SlotRuleFields, TimeInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './rules-dialog.html',
  styles: `
    .parts {
      gap: 0 16px;
    }

    .forecast {
      flex: 1 1 12rem;
    }

    .refused {
      color: var(--danger);
    }
  `,
})
class RulesDialog {
  private readonly data = inject(DataService);
  private readonly actions = inject(SlotActions);
  private readonly clinic = inject(ClinicService);
  private readonly ref = inject<MatDialogRef<unknown, boolean>>(MatDialogRef);
  private readonly target = inject<Target>(MAT_DIALOG_DATA);

  private readonly slots: Slot[] = 'slots' in this.target ? this.target.slots : [];
  private readonly run = runOf(this.slots);
  protected readonly isOneSlot = this.slots.length === 1;
  protected readonly subject = this.run && this.describe(this.run);
  protected readonly days = 'slots' in this.target ? undefined : new RangeDraft(this.target);
  protected readonly isOneDay = computed(() => this.days?.firstDay() === this.days?.lastDay());
  protected readonly fromClock = signal('');
  protected readonly toClock = signal('');
  protected readonly draft = new RulesDraft(
    rulesOfShift(this.slots[0] ?? { siteId: this.clinic.sites()[0]?.id }),
  );
  protected readonly submission = new Submission();
  protected readonly parts: { id: RulePart; name: string }[] = [
    ...(this.clinic.hasSites() ? [{ id: 'site' as const, name: $localize`Site` }] : []),
    { id: 'label', name: $localize`Label` },
    { id: 'places', name: $localize`Places` },
    { id: 'audience', name: $localize`Who can book` },
    { id: 'types', name: $localize`Types of visit` },
  ];

  private readonly range = computed(() => {
    const range = this.days?.range();
    if (!range || !this.isOneDay()) return range ?? this.run;
    const at = (clock: string): string => clock && `${range.from}T${clock}:00`;
    return {
      ...range,
      from: at(this.fromClock()) || range.from,
      to: at(this.toClock()) || range.to,
    };
  });
  private readonly input = computed(() => {
    const [range, changes] = [this.range(), this.draft.changes()];
    return range && changes && { ...range, ...changes };
  });
  protected readonly preview = this.data.watchCalendar(this.input, (input) =>
    this.data.area(SlotsApi).previewRules(input),
  );
  protected readonly changed = computed(() => this.preview.value()?.changed ?? 0);
  protected readonly action = computed(() =>
    this.changed() ? $localize`Change ${slotCount(this.changed())}:slots:` : $localize`Change`,
  );
  protected readonly forecast = computed(() => {
    if (!this.range()) return $localize`Choose the calendars and the days.`;
    if (!this.input()) return $localize`Change a rule first.`;
    if (!this.preview.value()) return this.preview.error()?.message ?? $localize`Counting…`;
    return this.changed()
      ? $localize`Visits that are booked stay.`
      : $localize`No slot in that time would change.`;
  });

  constructor() {
    // Every calendar at once is rarely what is meant.
    if (this.days && this.days.allIds.length > 1) this.days.resourceIds.set([]);
  }

  protected save(): Promise<void> {
    return this.submission.run(async () => {
      const input = this.input();
      if (!input) return;
      await this.actions.changeRules(input);
      this.ref.close(true);
    });
  }

  private describe({ resourceIds: [id], from, to }: SlotRange): string {
    const until = dateOf(from) === dateOf(to) ? words().time(to) : words().moment(to);
    return `${this.clinic.resource(id)?.name ?? ''}: ${words().moment(from)} – ${until}`;
  }
}

function runOf(slots: Slot[]): SlotRange | undefined {
  const [first, last] = [slots[0], slots.at(-1)];
  return first && last && { resourceIds: [first.resourceId], from: first.start, to: last.end };
}

/** The dialog closes with true once the rules have changed. */
export function openRules(dialog: MatDialog, target: Target): MatDialogRef<unknown, boolean> {
  return dialog.open(RulesDialog, wideDialogWith(target));
}

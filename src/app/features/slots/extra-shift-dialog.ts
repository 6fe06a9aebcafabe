import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog, MatDialogRef } from '@angular/material/dialog';
import type { Resource } from '../../../contract/schemas/resources';
import { rulesOfShift } from '../../../contract/shifts';
import type { LocalTime, Range } from '../../../contract/wall-clock';
import { ApiProblem } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame, wideDialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { SpanDraft } from '../../ui/span-draft';
import { SpanFields } from '../../ui/span-fields';
import { Submission } from '../../ui/submission';
import { SiteChoice } from '../sites/site-filter';
import { SlotRuleFields } from '../slot-rules/slot-rule-fields';
import { nameAndTitle } from './calendar-name';
import { SlotActions } from './slot-actions';

interface Suggestion extends Range<LocalTime> {
  /** The calendars to choose among. */
  resources: Resource[];
}

@Component({
  selector: 'db-extra-shift-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, SlotRuleFields, SpanFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Add an extra shift" i18n-heading>
      <form class="stack" (ngSubmit)="add()">
        <p class="muted" i18n>
          This fills one stretch of time with slots. The usual hours stay as they are.
        </p>
        <db-error-summary [problem]="submission.problem()" />
        <div class="columns">
          <db-field label="For" i18n-label [error]="submission.errorFor('resourceId')">
            <select name="resourceId" [(ngModel)]="resource">
              @for (one of suggestion.resources; track one.id) {
                <option [ngValue]="one">{{ nameAndTitle(one) }}</option>
              }
            </select>
          </db-field>
          <db-field
            label="Minutes in a slot"
            i18n-label
            [error]="submission.errorFor('slotMinutes')"
          >
            <input name="slotMinutes" type="number" min="5" step="5" [(ngModel)]="slotMinutes" />
          </db-field>
        </div>
        <db-span-fields [draft]="span" [submission]="submission" />
        <db-slot-rule-fields [errors]="submission.problem()?.errors" [(rules)]="rules" />
        <p class="dialog-actions">
          <button class="button primary" type="submit" i18n>Add shift</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
class ExtraShiftDialog {
  private readonly actions = inject(SlotActions);
  private readonly clinic = inject(ClinicService);
  private readonly ref = inject(MatDialogRef);
  private readonly shownSiteId = inject(SiteChoice).siteId();
  protected readonly suggestion = inject<Suggestion>(MAT_DIALOG_DATA);

  protected readonly nameAndTitle = nameAndTitle;
  protected readonly resource = signal(this.suggestion.resources[0]);
  protected readonly slotMinutes = linkedSignal(() => this.resource()?.slotMinutes);
  protected readonly span = new SpanDraft(this.suggestion);
  protected readonly rules = signal(rulesOfShift({ siteId: this.likelySiteId() }));
  protected readonly submission = new Submission();

  protected add(): Promise<void> {
    return this.submission.run(async () => {
      const resource = this.resource();
      if (!resource) throw ApiProblem.inFields({ resourceId: $localize`Choose a calendar.` });
      await this.actions.addShift({
        resourceId: resource.id,
        slotMinutes: this.slotMinutes(),
        ...this.span.read(),
        ...this.rules(),
      });
      this.ref.close();
    });
  }

  private likelySiteId(): string | undefined {
    const usual = rulesOfShift(this.resource()?.shifts?.[0] ?? {}).siteId;
    const sites = this.clinic.sites();
    return this.shownSiteId ?? (sites.find(({ id }) => id === usual) ?? sites[0])?.id;
  }
}

export function openExtraShift(dialog: MatDialog, suggestion: Suggestion): void {
  dialog.open(ExtraShiftDialog, wideDialogWith(suggestion));
}

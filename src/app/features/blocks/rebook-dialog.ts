import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { injectFinish } from '../../undo/finish-dialog';
import { RebookingList } from './rebooking-list';
import { RebookingPlan, summaryOf } from './rebooking-plan';

/** The to-do list of appointments that lie under a block. Its data is a site's id, or null for all. */
@Component({
  selector: 'db-rebook-dialog',
  imports: [DialogFrame, ErrorSummary, LoadState, RebookingList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Appointments to rebook" i18n-heading>
      <db-error-summary [problem]="submission.problem()" />
      @if (clinic.site(siteId()); as site) {
        <p class="row">
          <span i18n>Only those at {{ site.name }}.</span>
          <button class="link" type="button" (click)="siteId.set(null)" i18n>Show all sites</button>
        </p>
      }
      <db-load-state [of]="proposals" />
      @if (plan.rows().length > 0) {
        <p i18n>
          These lie in blocked time, or need a room or person that is blocked. You can change each
          proposal.
        </p>
        <db-rebooking-list [plan]="plan" />
        <div class="dialog-actions">
          <button class="button primary" type="button" [disabled]="!plan.verb()" (click)="apply()">
            {{ plan.verb() || undecided }}
          </button>
        </div>
      } @else if (proposals.value()) {
        <p class="empty" i18n>Nothing is left to rebook.</p>
      }
    </db-dialog-frame>
  `,
})
export class RebookDialog {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);

  protected readonly siteId = signal(inject<string | null>(MAT_DIALOG_DATA));
  protected readonly proposals = this.data.watchCalendar(
    () => ({ atSite: this.siteId() ?? undefined, resourceId: undefined }),
    ({ atSite }) => this.data.area(BlocksApi).proposals(atSite),
  );
  protected readonly plan = new RebookingPlan(this.proposals.value);
  protected readonly undecided = $localize`Nothing is decided yet`;
  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);

  protected apply(): Promise<void> {
    const decisions = this.plan.decisions();
    return this.finish(() => this.data.area(BlocksApi).rebook(decisions), summaryOf(this.plan));
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { injectFinish } from '../../undo/finish-dialog';
import { RebookingList } from './rebooking-list';
import { RebookingPlan, summaryOf } from './rebooking-plan';

/** The to-do list of appointments that lie under a block. */
@Component({
  selector: 'db-rebook-dialog',
  imports: [DialogFrame, ErrorSummary, LoadState, RebookingList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Appointments to rebook" i18n-heading>
      <db-error-summary [problem]="submission.problem()" />
      <db-load-state [of]="proposals" />
      @if (plan.rows().length > 0) {
        <p i18n>
          These lie in blocked time, or need a room or person that is blocked. You can change each
          proposal.
        </p>
        <db-rebooking-list [plan]="plan" />
        <p>
          <button
            class="button primary"
            type="button"
            [disabled]="plan.decisions().length === 0"
            (click)="apply()"
            i18n
          >
            Apply all
          </button>
        </p>
      } @else if (proposals.value()) {
        <p class="empty" i18n>Nothing is left to rebook.</p>
      }
    </db-dialog-frame>
  `,
})
export class RebookDialog {
  private readonly data = inject(DataService);

  protected readonly proposals = this.data.watchCalendar(
    () => ({}),
    () => this.data.area(BlocksApi).proposals(),
  );
  protected readonly plan = new RebookingPlan(this.proposals.value);
  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);

  protected apply(): Promise<void> {
    const decisions = this.plan.decisions();
    return this.finish(() => this.data.area(BlocksApi).rebook(decisions), summaryOf(decisions));
  }
}

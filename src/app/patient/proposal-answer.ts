import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { ProposalsApi } from '../data/areas/proposals-api';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { ignoreSecondClicks } from '../ui/double-clicks';
import { ErrorSummary } from '../ui/error-summary';
import { Submission } from '../ui/submission';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from '../undo/undo.service';
import { nameAndTitle } from './name-and-title';
import { needsPlace, VisitPlace } from './visit-place';

/** The time that the clinic has named in place of a declined request. */
@Component({
  selector: 'db-proposal-answer',
  imports: [ErrorSummary, VisitPlace, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout stack tight tone-free' },
  template: `
    @let shown = appointment();
    @if (shown.proposal; as proposal) {
      <p [id]="'proposal-' + shown.id">
        <span i18n>We can offer this time instead:</span><br />
        <strong>{{ proposal.start | when }}</strong>
      </p>
      <dl class="facts">
        <dt i18n>With</dt>
        <dd>{{ hostOf(proposal) }}</dd>
        @if (!shown.address && needsPlace(clinic, proposal.siteId, shown.mode)) {
          <dt i18n>Where</dt>
          <dd><db-visit-place [siteId]="proposal.siteId" [mode]="shown.mode" /></dd>
        }
      </dl>
      <p i18n>It is not held for you, so please answer soon.</p>
      <db-error-summary [problem]="submission.problem()" />
      <div class="row">
        <button
          class="button primary"
          type="button"
          [attr.aria-describedby]="'proposal-' + shown.id"
          (click)="answer('accept')"
          i18n
        >
          Accept this time
        </button>
        <button
          class="button"
          type="button"
          [attr.aria-describedby]="'proposal-' + shown.id"
          (click)="answer('decline')"
          i18n
        >
          No, thank you
        </button>
      </div>
    }
  `,
})
export class ProposalAnswer {
  private readonly proposals = inject(DataService).area(ProposalsApi);
  private readonly undo = inject(UndoService);
  protected readonly clinic = inject(ClinicService);

  readonly appointment = input.required<Appointment>();

  protected readonly submission = new Submission();
  protected readonly needsPlace = needsPlace;

  constructor() {
    ignoreSecondClicks('button');
  }

  protected hostOf({ resourceId, resourceName }: NonNullable<Appointment['proposal']>): string {
    return nameAndTitle({
      name: resourceName,
      title: this.clinic.resource(resourceId)?.title ?? '',
    });
  }

  protected answer(verb: 'accept' | 'decline'): Promise<void> {
    return this.submission.run(async () =>
      this.undo.announce(
        await this.proposals.answer(this.appointment(), verb),
        verb === 'accept' ? $localize`Appointment booked.` : $localize`Nothing has been booked.`,
      ),
    );
  }
}

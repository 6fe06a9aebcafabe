import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { ErrorSummary } from '../../ui/error-summary';
import { WhenPipe } from '../../ui/when.pipe';
import { AtSitePipe } from '../sites/site-name';
import { AppointmentActions } from './appointment-actions';
import { VisitSubmission } from './visit-submission';

/** Who cancelled a visit and why, or the time proposed in its place, which staff can answer for a patient on the phone. */
@Component({
  selector: 'db-outcome-note',
  imports: [AtSitePipe, ErrorSummary, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    @let visit = submission.visit();
    @if (visit.withdrawn) {
      <p i18n>Its booking was undone.</p>
    } @else if (visit.cancelledBy === 'patient') {
      <p i18n>The patient asked to cancel.</p>
    } @else if (visit.cancelledBy === 'clinic') {
      <p i18n>The clinic cancelled it.</p>
    } @else if (visit.status === 'cancelled') {
      <p i18n>Who asked to cancel was not recorded.</p>
    }
    @if (visit.statusReason) {
      <p class="as-typed" i18n>Reason given: {{ visit.statusReason }}</p>
    }
    <db-error-summary [problem]="submission.problem()" />
    @if (visit.proposal; as proposal) {
      <p i18n>
        Proposed instead: {{ proposal.start | when: 'shortMoment' }} with
        {{ proposal.resourceName | atSite: proposal.siteId }}. It is not held.
      </p>
      <div class="row">
        <button class="button primary" type="button" (click)="answer('accept')" i18n>
          Book the proposed time
        </button>
        <button class="button" type="button" (click)="answer('decline')" i18n>
          The patient says no
        </button>
      </div>
    }
  `,
})
export class OutcomeNote {
  private readonly actions = inject(AppointmentActions);

  readonly appointment = input.required<Appointment>();
  readonly answered = output<Appointment>();

  protected readonly submission = new VisitSubmission(this.appointment);

  protected answer(verb: 'accept' | 'decline'): Promise<void> {
    return this.submission.run(async () =>
      this.answered.emit(await this.actions.answerProposal(this.submission.visit(), verb)),
    );
  }
}

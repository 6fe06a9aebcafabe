import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Call } from '../../../contract/schemas/messages';
import { DataService } from '../../data/data.service';
import { sameJson } from '../../data/live/live-query';
import { AppointmentActions } from '../../features/appointments/appointment-actions';
import { AtSitePipe } from '../../features/sites/site-name';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';

/** What else there is to say in a call: the rest of a series, or the time that is proposed instead. */
@Component({
  selector: 'db-call-details',
  imports: [AtSitePipe, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let shown = call();
    @if (shown.laterVisits.length > 0) {
      <details class="small">
        <summary i18n>And {{ shown.laterVisits.length }} more of the series</summary>
        <ul class="plain-list">
          @for (visit of shown.laterVisits; track $index) {
            <li>
              {{ visit.start | when: 'shortMoment' }},
              {{
                visit.resourceName
                  | atSite: (visit.mode === 'in-person' && visit.siteId) || undefined
              }}
            </li>
          }
        </ul>
      </details>
    }
    @if (shown.proposal; as proposal) {
      <span class="small">
        <strong i18n>Proposed instead:</strong>
        {{ proposal.start | when: 'shortMoment' }},
        {{ proposal.resourceName | atSite: proposal.siteId }}
      </span>
      <button class="button" type="button" (click)="book()" i18n>Book the proposed time</button>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    summary {
      padding-block: 4px;
    }

    button {
      align-self: start;
      justify-self: start;
    }
  `,
})
export class CallDetails {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly toasts = inject(Toasts);

  readonly call = input.required<Call>();

  protected book(): void {
    void this.toasts.warnIfRefused(this.accept(this.call()));
  }

  private async accept({ appointmentId, proposal }: Call): Promise<void> {
    const request = await this.data.appointments.get(appointmentId ?? '');
    if (request.proposal && !sameJson(request.proposal, proposal))
      return this.toasts.warn($localize`Another time has been proposed since. Nothing was booked.`);
    await this.actions.answerProposal(request, 'accept');
  }
}

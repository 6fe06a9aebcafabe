import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../contract/schemas/appointments';
import { DeclineDialog } from '../features/appointments/decline-dialog';
import { ExpiryNote } from '../features/appointments/expiry-note';
import { VisitTags } from '../features/appointments/visit-tags';
import { PatientFacts } from '../features/patient-search/patient-facts';
import { AtSitePipe } from '../features/sites/site-name';
import { dialogWith } from '../ui/dialog-frame';
import { ignoreSecondClicks } from '../ui/double-clicks';
import { Icon } from '../ui/icon';
import { WhenPipe } from '../ui/when.pipe';

@Component({
  selector: 'db-request-inbox',
  imports: [AtSitePipe, ExpiryNote, Icon, PatientFacts, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul class="plain-list stack">
      @for (request of requests(); track request.id) {
        <li class="card stack tight tone-waiting">
          <div [id]="'request-' + request.id">
            <h3>{{ request.patientName }}</h3>
            <db-patient-facts [of]="request" />
            <button
              class="link when"
              type="button"
              title="Show in the calendar"
              i18n-title
              (click)="shown.emit(request)"
            >
              {{ request.start | when: 'shortMoment' | atSite: request.siteId }}
            </button>
            <db-visit-tags [visit]="request" />
            <db-expiry-note [request]="request" />
          </div>
          @if (request.reason) {
            <p class="muted small as-typed reason">{{ request.reason }}</p>
          }
          <div class="row">
            <button
              class="button primary"
              type="button"
              [attr.aria-describedby]="'request-' + request.id"
              (click)="confirm(request, $event)"
            >
              <db-icon name="check" /><ng-container i18n>Confirm</ng-container>
            </button>
            <button
              class="button"
              type="button"
              [attr.aria-describedby]="'request-' + request.id"
              (click)="decline(request)"
              i18n
            >
              Decline…
            </button>
          </div>
        </li>
      } @empty {
        <li class="card empty" i18n>
          No requests await confirmation. New ones appear here by themselves.
        </li>
      }
    </ul>
  `,
  styles: `
    ul {
      --gap: 8px;
    }

    .tone-waiting {
      padding: 12px;
      box-shadow: inset 3px 0 var(--edge);
    }

    .when {
      font-size: 0.9375rem;
      font-weight: 400;
      text-decoration: underline;
    }

    .reason {
      display: -webkit-box;
      overflow: hidden;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 4;
    }

    .row .button {
      flex: 1 1 auto;
      padding-inline: 8px;
    }
  `,
})
export class RequestInbox {
  private readonly dialog = inject(MatDialog);

  readonly requests = input.required<Appointment[]>();
  readonly confirmed = output<Appointment>();
  readonly shown = output<Appointment>();

  constructor() {
    ignoreSecondClicks('button');
  }

  protected confirm(request: Appointment, click: MouseEvent): void {
    const card = (click.target as Element).closest('li');
    (card?.nextElementSibling ?? card?.previousElementSibling)
      ?.querySelector('button')
      ?.focus({ preventScroll: true });
    this.confirmed.emit(request);
  }

  protected decline(request: Appointment): void {
    this.dialog.open(DeclineDialog, dialogWith(request, 'textarea'));
  }
}

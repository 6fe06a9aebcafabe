import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Offer } from '../../../contract/schemas/waitlist';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';
import { PatientFacts } from '../patient-search/patient-facts';
import { AtSitePipe } from '../sites/site-name';

/** Open offers, for staff to answer for a patient on the phone, or to take the time back. */
@Component({
  selector: 'db-offer-list',
  imports: [RouterLink, AtSitePipe, PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol class="records card">
      @for (offer of offers(); track offer.id) {
        @let about = 'offer-' + offer.id;
        <li>
          <span class="main" [id]="about">
            <a class="link" [routerLink]="['/patients', offer.patientId]">{{
              offer.patientName
            }}</a>
            <db-patient-facts [of]="offer" />
            <span class="small"
              >{{ offer.start | when: 'shortMoment' }},
              {{ offer.resourceName | atSite: offer.siteId }}</span
            >
            @if (offer.replacesStart; as start) {
              <span class="small" i18n>In place of {{ start | when: 'shortMoment' }}</span>
            }
            <span class="muted small" i18n
              >Held until {{ offer.expiresAt | when: 'shortMoment' }}</span
            >
          </span>
          <span class="row">
            @if (session.can('see-timeline')) {
              <button
                class="button primary"
                type="button"
                [attr.aria-describedby]="about"
                (click)="accept(offer)"
                i18n
              >
                Accept
              </button>
              <button
                class="button"
                type="button"
                [attr.aria-describedby]="about"
                (click)="close(offer, 'decline')"
                i18n
              >
                Decline
              </button>
            }
            <button
              class="button"
              type="button"
              [attr.aria-describedby]="about"
              (click)="close(offer, 'release')"
              i18n
            >
              Release
            </button>
          </span>
        </li>
      } @empty {
        <li class="empty" i18n>No time is on offer.</li>
      }
    </ol>
  `,
})
export class OfferList {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);
  protected readonly session = inject(SessionService);

  readonly offers = input.required<Offer[]>();

  constructor() {
    ignoreSecondClicks('button');
  }

  protected accept(offer: Offer): void {
    const message = $localize`${offer.patientName}:patient: is booked.`;
    void this.toasts.warnIfRefused(
      this.data.waitlist.accept(offer).then((written) => this.undo.announce(written, message)),
    );
  }

  protected close(offer: Offer, verb: 'decline' | 'release'): void {
    const message =
      verb === 'decline'
        ? $localize`Declined. The time passes to the next in line.`
        : $localize`Released. The time is free for anyone.`;
    void this.toasts.warnIfRefused(
      this.data.waitlist.close(offer, verb).then(() => this.toasts.tell(message)),
    );
  }
}

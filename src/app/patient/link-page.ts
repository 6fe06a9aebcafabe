import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { isLive } from '../../contract/status';
import { MessagesApi } from '../data/areas/messages-api';
import { DataService } from '../data/data.service';
import { touchesCalendar } from '../data/live/changes';
import { LoadState } from '../ui/load-state';
import { TakeFocus } from '../ui/take-focus';
import { AppointmentCard } from './appointment-card';
import { AppointmentSummary } from './appointment-summary';
import { ContactUs } from './contact-us';
import { OfferCard } from './offer-card';

/** What the link in a message opens. It only reads, until someone presses a button. */
@Component({
  selector: 'db-link-page',
  imports: [
    RouterLink,
    AppointmentCard,
    AppointmentSummary,
    ContactUs,
    LoadState,
    OfferCard,
    TakeFocus,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  templateUrl: './link-page.html',
})
export class LinkPage {
  private readonly data = inject(DataService);
  private readonly fragment = toSignal(inject(ActivatedRoute).fragment);

  /**
   * Drops a bracket or full stop that a mail program has added, and anything else that is unfit for
   * a header.
   */
  private readonly token = computed(() => /^[\w-]{1,200}/.exec(this.fragment() ?? '')?.[0]);

  protected readonly query = this.data.watch({
    params: this.token,
    load: (token) => {
      this.data.area(MessagesApi).useLink(token);
      return this.data.area(MessagesApi).linked();
    },
    isAffectedBy: (changes) => touchesCalendar(changes, {}),
  });

  protected readonly series = computed(() => this.query.value()?.series ?? []);
  protected readonly isDead = computed(
    () => !this.token() || this.query.error()?.code === 'link-expired',
  );
  protected readonly isLive = isLive;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.data.area(MessagesApi).useLink(null));
  }
}

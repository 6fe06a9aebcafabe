import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { DataService } from '../../data/data.service';
import { dialogWith } from '../../ui/dialog-frame';
import { LoadState } from '../../ui/load-state';
import { WaitlistEntries } from './waitlist-entries';
import { JoinDialog } from './join-dialog';
import { OfferList } from './offer-list';

@Component({
  selector: 'db-waitlist-page',
  imports: [WaitlistEntries, LoadState, OfferList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack' },
  template: `
    <div class="row">
      <h1 i18n>Waitlist</h1>
      <button class="button primary push" type="button" (click)="add()" i18n>Add a patient</button>
    </div>
    <db-load-state [of]="query" />
    @if (query.value(); as waitlist) {
      <section class="stack tight" aria-labelledby="offers">
        <h2 id="offers" i18n>Open offers</h2>
        <p class="muted small" i18n>
          Decline passes a time to the next in line. Release frees it for anyone.
        </p>
        <db-offer-list [offers]="waitlist.offers" />
      </section>
      <section class="stack tight" aria-labelledby="queue">
        <h2 id="queue" i18n>Queue, longest waiting first</h2>
        <db-waitlist-entries [entries]="waitlist.entries" i18n>
          Nobody is waiting. Add a patient, and the next time to come free that suits them is held
          for them.
        </db-waitlist-entries>
      </section>
    }
  `,
  styles: `
    :host {
      max-width: 52rem;
    }
  `,
})
export class WaitlistPage {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);

  protected readonly query = this.data.watchCalendar(
    () => ({}),
    () => this.data.waitlist.whole(),
  );

  protected add(): void {
    this.dialog.open(JoinDialog, dialogWith(null, 'input'));
  }
}

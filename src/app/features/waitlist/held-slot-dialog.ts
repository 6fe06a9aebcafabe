import { ChangeDetectionStrategy, Component, effect, inject } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialogRef } from '@angular/material/dialog';
import type { Slot } from '../../../contract/schemas/slots';
import { overlaps } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { LoadState } from '../../ui/load-state';
import { OfferList } from './offer-list';

@Component({
  selector: 'db-held-slot-dialog',
  imports: [DialogFrame, LoadState, OfferList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Held for the waitlist" i18n-heading>
      <p i18n>
        This time is on offer to a patient who has been waiting. To use it for someone else, release
        it.
      </p>
      <db-load-state [of]="offers" />
      @if (offers.value(); as list) {
        <db-offer-list [offers]="list" />
      }
    </db-dialog-frame>
  `,
})
export class HeldSlotDialog {
  private readonly data = inject(DataService);
  private readonly slot = inject<Slot>(MAT_DIALOG_DATA);

  protected readonly offers = this.data.watchCalendar(
    () => ({ resourceId: this.slot.resourceId }),
    async ({ resourceId }) =>
      (await this.data.waitlist.offers()).filter(
        (offer) => offer.resourceId === resourceId && overlaps(offer, this.slot),
      ),
  );

  constructor() {
    const ref = inject(MatDialogRef);
    effect(() => {
      if (this.offers.value()?.length === 0) ref.close();
    });
  }
}

import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Delivery } from '../../../contract/schemas/messages';
import { MessagesApi } from '../../data/areas/messages-api';
import { DataService } from '../../data/data.service';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { WhenPipe } from '../../ui/when.pipe';

const PAGE_SIZE = 50;

export const LOOKS: Record<Delivery['state'], { word: string; tone: string }> = {
  failed: { word: $localize`Failed`, tone: 'failed' },
  queued: { word: $localize`Queued`, tone: 'tone-waiting' },
  sent: { word: $localize`Sent`, tone: 'tone-confirmed' },
  superseded: { word: $localize`Replaced`, tone: 'tone-closed' },
};

@Component({
  selector: 'db-delivery-list',
  imports: [LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './delivery-list.html',
  styles: `
    .failed {
      background: var(--danger-tint);
      color: var(--danger);
    }

    .main {
      overflow-wrap: anywhere;
    }
  `,
})
export class DeliveryList {
  private readonly data = inject(DataService);
  private readonly toasts = inject(Toasts);

  readonly state = input<Delivery['state']>();
  /** That webhook's log, in place of the mail and texts. */
  readonly webhookId = input<string>();

  protected readonly looks = LOOKS;
  protected readonly log = this.data.watchPages({
    params: () => ({ state: this.state(), webhookId: this.webhookId(), limit: PAGE_SIZE }),
    loadPage: (query, cursor) => this.data.area(MessagesApi).deliveries({ ...query, cursor }),
    isAffectedBy: (changes) => changes.history,
    pollMillis: 3_000,
  });

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected retry(delivery: Delivery): void {
    const write = this.data.area(MessagesApi).retry(delivery);
    void this.toasts.warnIfRefused(
      write.then(({ value }) =>
        this.toasts.tell(
          value.channel === 'webhook'
            ? $localize`Sending again.`
            : $localize`Sending again to ${value.recipient}:address:.`,
        ),
      ),
    );
  }
}

import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Delivery } from '../../contract/schemas/messages';
import { DataService } from '../data/data.service';
import { ignoreSecondClicks } from '../ui/double-clicks';
import { LoadState } from '../ui/load-state';
import { Toasts } from '../ui/toasts';
import { injectSetParams } from '../ui/view-params';
import { WhenPipe } from '../ui/when.pipe';

const PAGE_SIZE = 50;
const FILTERS = ['failed', 'queued', 'sent'] as const;

const LOOKS: Record<Delivery['state'], { word: string; tone: string }> = {
  failed: { word: $localize`Failed`, tone: 'failed' },
  queued: { word: $localize`Queued`, tone: 'tone-waiting' },
  sent: { word: $localize`Sent`, tone: 'tone-confirmed' },
  superseded: { word: $localize`Replaced`, tone: 'tone-closed' },
};

@Component({
  selector: 'db-deliveries-page',
  imports: [LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './deliveries-page.html',
  styleUrl: './list-page.scss',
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
export class DeliveriesPage {
  private readonly data = inject(DataService);
  private readonly toasts = inject(Toasts);
  protected readonly setParams = injectSetParams();

  readonly state = input(undefined, {
    transform: (value?: string) => FILTERS.find((state) => state === value),
  });

  protected readonly filters = FILTERS;
  protected readonly looks = LOOKS;
  protected readonly log = this.data.watchPages({
    params: () => ({ state: this.state(), limit: PAGE_SIZE }),
    loadPage: (query, cursor) => this.data.messages.deliveries({ ...query, cursor }),
    isAffectedBy: (changes) => changes.history,
    pollMillis: 3_000,
  });

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected retry(delivery: Delivery): void {
    const write = this.data.messages.retry(delivery);
    void this.toasts.warnIfRefused(
      write.then(({ value }) =>
        this.toasts.tell($localize`Sending again to ${value.recipient}:address:.`),
      ),
    );
  }
}

import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MessagesApi } from '../../data/areas/messages-api';
import { DataService } from '../../data/data.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { injectSetParams } from '../../ui/view-params';
import { DeliveryList, LOOKS } from '../messages/delivery-list';

const FILTERS = ['failed', 'queued', 'sent'] as const;

@Component({
  selector: 'db-deliveries-page',
  imports: [DeliveryList, ErrorSummary],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './deliveries-page.html',
  styles: `
    .row p {
      flex: 1 1 18rem;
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
  protected readonly submission = new Submission();

  protected retryAll(): Promise<void> {
    return this.submission.run(async () => {
      const { retried, skipped } = (await this.data.area(MessagesApi).retryFailedMail()).value;
      const outcome =
        retried > 0
          ? $localize`Mails being sent again: ${retried}:count:.`
          : $localize`No failed mail can be sent again.`;
      this.toasts.tell(
        skipped > 0
          ? $localize`${outcome}:outcome: Without an address now, or just changed: ${skipped}:count:.`
          : outcome,
      );
    });
  }
}

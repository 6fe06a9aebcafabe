import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { DeliveryList, LOOKS } from '../messages/delivery-list';
import { injectSetParams } from '../ui/view-params';

const FILTERS = ['failed', 'queued', 'sent'] as const;

@Component({
  selector: 'db-deliveries-page',
  imports: [DeliveryList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './deliveries-page.html',
})
export class DeliveriesPage {
  protected readonly setParams = injectSetParams();

  readonly state = input(undefined, {
    transform: (value?: string) => FILTERS.find((state) => state === value),
  });

  protected readonly filters = FILTERS;
  protected readonly looks = LOOKS;
}

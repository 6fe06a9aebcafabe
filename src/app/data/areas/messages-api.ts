import type { Page } from '../../../contract/schemas/common';
import type {
  Call,
  Delivery,
  DeliveryQuery,
  DeliveryTrouble,
  Linked,
  Retried,
} from '../../../contract/schemas/messages';
import type {
  FeedLink,
  PreferenceChanges,
  Preferences,
} from '../../../contract/schemas/preferences';
import type { ApiClient, Written } from '../http/api-client';

/** What is sent to people, and what they have chosen about it. */
export class MessagesApi {
  constructor(private readonly api: ApiClient) {}

  /** Sends the token of a message's link with every request, until this is called with null. */
  useLink(token: string | null): void {
    this.api.link = token;
  }

  linked(): Promise<Linked> {
    return this.api.get('link');
  }

  deliveries(query: DeliveryQuery): Promise<Page<Delivery>> {
    return this.api.get('deliveries', query);
  }

  retry({ id }: Delivery): Promise<Written<Delivery>> {
    return this.api.write('POST', `deliveries/${id}/retry`);
  }

  retryFailedMail(): Promise<Written<Retried>> {
    return this.api.write('POST', 'deliveries/retry');
  }

  trouble(): Promise<DeliveryTrouble[]> {
    return this.api.all('deliveries/trouble');
  }

  calls(): Promise<Call[]> {
    return this.api.all('calls');
  }

  recordCall({ id }: Call, outcome: { done: boolean }): Promise<Written<void>> {
    return this.api.write('POST', `calls/${id}`, outcome);
  }

  preferences(): Promise<Preferences> {
    return this.api.get('preferences');
  }

  prefer(changes: PreferenceChanges): Promise<Written<Preferences>> {
    return this.api.write('PATCH', 'preferences', changes);
  }

  newFeed(): Promise<Written<FeedLink>> {
    return this.api.write('POST', 'feed');
  }

  revokeFeed(): Promise<Written<void>> {
    return this.api.write('DELETE', 'feed');
  }
}

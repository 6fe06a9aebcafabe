import type {
  ApiKey,
  LinkedAccount,
  MadeApiKey,
  MadeWebhook,
  NewApiKey,
  Webhook,
} from '../../../contract/schemas/integration';
import type { ApiClient, Written } from '../http/api-client';

export class IntegrationsApi {
  constructor(private readonly api: ApiClient) {}

  openApi(): Promise<unknown> {
    return this.api.get('openapi.json');
  }

  keys(): Promise<ApiKey[]> {
    return this.api.all('api-keys');
  }

  makeKey(key: NewApiKey): Promise<Written<MadeApiKey>> {
    return this.api.write('POST', 'api-keys', key);
  }

  linkedAccounts({ id }: ApiKey): Promise<LinkedAccount[]> {
    return this.api.all(`api-keys/${id}/linked-accounts`);
  }

  revokeKey({ id }: ApiKey): Promise<Written<void>> {
    return this.api.write('DELETE', `api-keys/${id}`);
  }

  webhooks(): Promise<Webhook[]> {
    return this.api.all('webhooks');
  }

  addWebhook(url: string): Promise<Written<MadeWebhook>> {
    return this.api.write('POST', 'webhooks', { url });
  }

  toggleWebhook({ id, active }: Webhook): Promise<Written<Webhook>> {
    return this.api.write('PATCH', `webhooks/${id}`, { active: !active });
  }

  testWebhook({ id }: Webhook): Promise<Written<void>> {
    return this.api.write('POST', `webhooks/${id}/test`);
  }

  deleteWebhook({ id }: Webhook): Promise<Written<void>> {
    return this.api.write('DELETE', `webhooks/${id}`);
  }
}

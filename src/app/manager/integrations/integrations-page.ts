import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { KeyList } from './key-list';
import { WebhookList } from './webhook-list';

@Component({
  selector: 'db-integrations-page',
  imports: [RouterLink, KeyList, WebhookList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  template: `
    <h1 i18n>Integrations</h1>
    <p i18n>
      Other systems use the REST API (<a routerLink="/reference">reference</a>), or FHIR R4 at
      <code>{{ fhirUrl }}</code>.
    </p>
    <db-key-list />
    <db-webhook-list />
  `,
})
export class IntegrationsPage {
  protected readonly fhirUrl = new URL('fhir', document.baseURI).href;
}

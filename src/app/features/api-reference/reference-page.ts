import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { groupBy } from '../../../contract/group-by';
import { IntegrationsApi } from '../../data/areas/integrations-api';
import { DataService } from '../../data/data.service';
import { LoadState } from '../../ui/load-state';
import { injectSetParams } from '../../ui/view-params';
import { type OpenApi, operationsOf } from './operations';

@Component({
  selector: 'db-reference-page',
  imports: [LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack list-page' },
  template: `
    <h1 i18n>API reference</h1>
    <p i18n>
      Made from <a href="api/openapi.json">openapi.json</a>. Paths are under
      <code>{{ base }}</code>. Send a key as <code>Authorization: Bearer …</code>. A refusal has a
      stable <code>code</code> and a <code>detail</code> for people.
    </p>
    <input
      #text
      type="search"
      aria-label="Filter the routes"
      i18n-aria-label
      placeholder="Filter the routes"
      i18n-placeholder
      [value]="q() ?? ''"
      (input)="setParams({ q: text.value || null }, { replaceUrl: true })"
    />
    <db-load-state [of]="operations" />
    @for (area of areas(); track area[0]) {
      <section class="card">
        <h2>{{ area[0] }}</h2>
        @for (operation of area[1]; track operation.name) {
          <details>
            <summary>
              <code>{{ operation.name }}</code>
            </summary>
            <p class="muted small">{{ operation.who }}</p>
            @for (part of operation.parts; track part.heading) {
              <h3>{{ part.heading }}</h3>
              <pre>{{ part.shape }}</pre>
            }
          </details>
        }
      </section>
    }
  `,
  styles: `
    summary {
      padding-block: 6px;
      cursor: pointer;
    }

    pre {
      margin: 4px 0 12px;
      padding: 10px;
      border-radius: 8px;
      background: var(--sunken);
      white-space: pre-wrap;
    }
  `,
})
export class ReferencePage {
  private readonly data = inject(DataService);
  protected readonly setParams = injectSetParams();

  readonly q = input<string>();

  protected readonly base = new URL('api', document.baseURI).href;
  protected readonly operations = this.data.watch({
    params: () => 'reference',
    load: async () => operationsOf((await this.data.area(IntegrationsApi).openApi()) as OpenApi),
    isAffectedBy: () => false,
  });
  protected readonly areas = computed(() => {
    const wanted = (this.q() ?? '').toLowerCase();
    const found =
      this.operations.value()?.filter(({ name }) => name.toLowerCase().includes(wanted)) ?? [];
    return [...groupBy(found, ({ area }) => area)].sort(([a], [b]) => a.localeCompare(b));
  });
}

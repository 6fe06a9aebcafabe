import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { ReportsApi } from '../../data/areas/reports-api';
import { DataService } from '../../data/data.service';
import { AuditList } from '../../features/logs/audit-list';
import { LoadState } from '../../ui/load-state';
import { LogFilters } from './log-filters';

@Component({
  selector: 'db-audit-page',
  imports: [AuditList, LoadState, LogFilters],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h1 i18n>Audit trail</h1>
    <db-log-filters byLabel="Changed by" i18n-byLabel />
    <db-load-state [of]="trail" />
    @if (trail.value(); as page) {
      <db-audit-list class="card" [entries]="page.items" />
      @if (page.next) {
        <p>
          <button class="button" type="button" (click)="trail.showMore()" i18n>Show older</button>
        </p>
      }
    }
  `,
  styles: `
    db-audit-list {
      padding: 0;
    }
  `,
})
export class AuditPage {
  private readonly data = inject(DataService);
  private readonly filters = viewChild(LogFilters);

  protected readonly trail = this.data.watchPages({
    params: () => this.filters()?.query(),
    loadPage: (query, cursor) => this.data.area(ReportsApi).audit({ ...query, cursor }),
    isAffectedBy: () => true,
  });
}

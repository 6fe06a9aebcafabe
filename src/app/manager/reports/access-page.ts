import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AccessList } from '../../features/logs/access-list';
import { ClinicService } from '../../session/clinic.service';
import { LogFilters } from './log-filters';

@Component({
  selector: 'db-access-page',
  imports: [AccessList, LogFilters],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h1 i18n>Access log</h1>
    <p class="muted" i18n>
      Who has looked at patients’ records and visits. Repeats within half an hour are one line. A
      search, a list or a calendar shows without the patients who were on it. Months kept:
      {{ clinic.settings().accessLogMonths }}.
    </p>
    <db-log-filters #filters byLabel="Looked at by" i18n-byLabel />
    <db-access-list [query]="filters.query()" />
  `,
})
export class AccessPage {
  protected readonly clinic = inject(ClinicService);
}

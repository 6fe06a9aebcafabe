import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { AccessKind } from '../../../contract/access-log';
import type { AccessEntry, AuditQuery } from '../../../contract/schemas/audit';
import { dateOf } from '../../../contract/wall-clock';
import { ReportsApi } from '../../data/areas/reports-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { LoadState } from '../../ui/load-state';

const LOOKS: Record<AccessKind, string> = {
  record: $localize`Opened the record`,
  visits: $localize`Looked at visits`,
  search: $localize`Searched for a patient`,
  'patient-list': $localize`Listed patients`,
  'visit-list': $localize`Looked at a calendar or a list of visits`,
  messages: $localize`Looked at the deliveries`,
  audit: $localize`Read the audit trail`,
};

@Component({
  selector: 'db-access-list',
  imports: [LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <db-load-state [of]="log" />
    @if (log.value(); as page) {
      <ol class="records card">
        @for (entry of page.items; track entry.id) {
          <li>
            <span class="main">
              <strong>{{ entry.by }}</strong>
              <span class="small">{{ lookOf(entry) }}</span>
            </span>
            <span class="muted small">{{ timeOf(entry) }}</span>
          </li>
        } @empty {
          <li class="empty" i18n>No looks were found.</li>
        }
      </ol>
      @if (page.next) {
        <p>
          <button class="button" type="button" (click)="log.showMore()" i18n>Show older</button>
        </p>
      }
    }
  `,
  styles: `
    .main {
      overflow-wrap: anywhere;
    }
  `,
})
export class AccessList {
  private readonly data = inject(DataService);

  readonly query = input.required<AuditQuery>();
  /** True on a patient's own page, where the rows need not repeat the name. */
  readonly isOnRecord = input(false);

  protected readonly log = this.data.watchPages({
    params: this.query,
    loadPage: (query, cursor) => this.data.area(ReportsApi).accessLog({ ...query, cursor }),
    isAffectedBy: (changes) => changes.patients,
    pollMillis: 30_000,
  });

  protected lookOf({ what, patientName }: AccessEntry): string {
    return patientName && !this.isOnRecord() ? `${LOOKS[what]}: ${patientName}` : LOOKS[what];
  }

  protected timeOf({ at, lastAt }: AccessEntry): string {
    const { date, time } = words();
    const first = `${date(at)}, ${time(at)}`;
    if (dateOf(at) !== dateOf(lastAt)) return `${first} – ${date(lastAt)}, ${time(lastAt)}`;
    return time(at) === time(lastAt) ? first : `${first} – ${time(lastAt)}`;
  }
}

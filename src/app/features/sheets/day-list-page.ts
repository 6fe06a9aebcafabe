import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { groupBy } from '../../../contract/group-by';
import { LIVE_STATUSES } from '../../../contract/status';
import { daysFrom } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { dateParam } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { SheetHead } from './sheet-head';

/** A day's appointments by doctor. On paper each doctor gets a page. */
@Component({
  selector: 'db-day-list-page',
  imports: [LoadState, SheetHead, StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <db-sheet-head heading="Day list" i18n-heading [range]="range()" />
    <db-load-state [of]="visits" />
    @if (visits.value()) {
      @for (group of groups(); track group[0].resourceId) {
        <div
          class="card table-frame"
          tabindex="0"
          role="group"
          [attr.aria-label]="group[0].resourceName"
        >
          <table>
            <caption>
              {{
                group[0].resourceName
              }},
              {{
                range().from | when: 'day'
              }}
            </caption>
            <thead>
              <tr>
                <th class="time" scope="col" i18n>Time</th>
                <th scope="col" i18n>Patient</th>
                <th scope="col" i18n>Type</th>
                <th scope="col" i18n>Reason</th>
                <th class="status" scope="col" i18n>Status</th>
              </tr>
            </thead>
            <tbody>
              @for (visit of group; track visit.id) {
                <tr>
                  <td>{{ visit.start | when: 'time' }} – {{ visit.end | when: 'time' }}</td>
                  <th scope="row">{{ visit.patientName }}</th>
                  <td>{{ clinic.visitType(visit.visitTypeId)?.name }}</td>
                  <td>{{ visit.reason }}</td>
                  <td><db-status-badge [status]="visit.status" /></td>
                </tr>
              }
            </tbody>
          </table>
        </div>
      } @empty {
        <p class="card empty" i18n>There are no appointments on this day.</p>
      }
    }
  `,
  styles: `
    table {
      min-width: 44rem;
      table-layout: fixed;
    }

    @media print {
      :host {
        display: block;
      }

      .table-frame + .table-frame {
        break-before: page;
      }
    }

    .time {
      width: 11rem;
    }

    .status {
      width: 8.5rem;
    }

    // On a phone each visit is a few lines, and not a row to scroll.
    @media screen and (max-width: 599px) {
      table {
        min-width: 0;
      }
      thead {
        display: none;
      }
      tr {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 2px 12px;
        padding: 8px 12px;
        border-top: 1px solid var(--line);
      }
      .table-frame tr > * {
        padding: 0;
        border: 0;
      }
    }
  `,
})
export class DayListPage {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);

  readonly date = input(undefined, { transform: dateParam });

  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  protected readonly visits = this.data.watchCalendar(this.range, (view) =>
    this.data.appointments.list(view, LIVE_STATUSES),
  );
  protected readonly groups = computed(() =>
    [...groupBy(this.visits.value() ?? [], ({ resourceId }) => resourceId).values()].sort(
      ([a], [b]) => a.resourceName.localeCompare(b.resourceName),
    ),
  );
}

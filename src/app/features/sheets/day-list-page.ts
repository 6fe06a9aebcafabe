import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { groupBy } from '../../../contract/group-by';
import type { ListedVisit } from '../../../contract/schemas/appointments';
import { daysFrom } from '../../../contract/wall-clock';
import { DayListApi } from '../../data/areas/day-list-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { VisitTags } from '../appointments/visit-tags';
import { SiteChoice } from '../sites/site-filter';
import { siteNameOf } from '../sites/site-name';
import { nameAndTitle } from '../slots/calendar-name';
import { SheetHead } from './sheet-head';
import { calendarsOf, visitDetails } from './visit-details';

interface DayList {
  id: string;
  name: string;
  rows: { visit: ListedVisit; details: string }[];
}

/** A day's appointments by doctor. On paper each doctor gets a page. */
@Component({
  selector: 'db-day-list-page',
  imports: [LoadState, SheetHead, StatusBadge, VisitTags, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <db-sheet-head heading="Day list" i18n-heading [range]="range()">
      @if (calendars().length > 1) {
        <select
          #who
          aria-label="Whose list"
          i18n-aria-label
          (change)="setParams({ resource: who.value || null })"
        >
          <option value="" [selected]="!resourceId()" i18n>Everyone</option>
          @for (one of calendars(); track one.id) {
            <option [value]="one.id" [selected]="one.id === resourceId()">
              {{ nameAndTitle(one) }}
            </option>
          }
        </select>
      }
    </db-sheet-head>
    <db-load-state [of]="visits" />
    @if (visits.value()) {
      @for (list of lists(); track list.id) {
        <div class="card table-frame" tabindex="0" role="group" [attr.aria-label]="list.name">
          <table>
            <caption>
              {{
                list.name
              }},
              {{
                range().from | when: 'day'
              }}
            </caption>
            <thead>
              <tr>
                <th class="time" scope="col" i18n>Time</th>
                <th scope="col" i18n>Patient</th>
                <th class="born" scope="col" i18n>Born</th>
                <th class="phones" scope="col" i18n>Phone</th>
                <th scope="col" i18n>Type</th>
                <th scope="col" i18n>Reason</th>
                <th class="status" scope="col" i18n>Status</th>
              </tr>
            </thead>
            <tbody>
              @for (row of list.rows; track row.visit.id) {
                @let visit = row.visit;
                <tr>
                  <td>{{ visit.start | when: 'time' }} – {{ visit.end | when: 'time' }}</td>
                  <th scope="row">
                    {{ visit.patientName }} <db-visit-tags [visit]="visit" />
                    @if (visit.patientNumber) {
                      <div class="muted small number">{{ visit.patientNumber }}</div>
                    }
                  </th>
                  <td>{{ visit.patientBirthDate && (visit.patientBirthDate | when: 'date') }}</td>
                  <td>
                    @for (phone of visit.patientPhones; track $index) {
                      <div>{{ phone }}</div>
                    }
                  </td>
                  <td>
                    {{ clinic.visitType(visit.visitTypeId)?.name }}
                    @if (row.details; as details) {
                      <div class="muted small">{{ details }}</div>
                    }
                  </td>
                  <td>{{ visit.reason }}</td>
                  <td><db-status-badge [status]="visit.status" [calledAt]="visit.calledAt" /></td>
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
      min-width: 60rem;
      table-layout: fixed;
    }

    select {
      width: auto;
      max-width: 11rem;
    }

    .number {
      font-weight: 400;
    }

    @media print {
      table {
        min-width: 0;
      }

      :host {
        display: block;
      }

      .table-frame + .table-frame {
        break-before: page;
      }
    }

    .time {
      width: 11.5rem;
    }

    .born {
      width: 7.5rem;
    }

    .phones {
      width: 9rem;
    }

    .status {
      width: 10rem;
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
  private readonly session = inject(SessionService);
  private readonly site = inject(SiteChoice);
  protected readonly clinic = inject(ClinicService);

  readonly date = input(undefined, { transform: dateParam });
  readonly resource = input<string>();

  protected readonly setParams = injectSetParams();
  protected readonly nameAndTitle = nameAndTitle;
  protected readonly calendars = computed(() =>
    this.clinic.resources().filter(({ id }) => this.session.runsCalendar(id)),
  );
  protected readonly resourceId = computed(
    () => this.calendars().find(({ id }) => id === this.resource())?.id,
  );
  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  protected readonly visits = this.data.watchCalendar(
    () => ({ ...this.range(), resourceId: this.resourceId() }),
    (view) => this.data.area(DayListApi).visits(view),
  );
  /** A visit is also on the list of its room or second person, of those that the reader may see. */
  protected readonly lists = computed(() => {
    const siteId = this.site.siteId();
    const only = this.session.can('see-timeline')
      ? this.resourceId()
      : this.session.account()?.resourceId;
    const entries = (this.visits.value() ?? [])
      .filter((visit) => visit.siteId === (siteId ?? visit.siteId))
      .flatMap((visit) => calendarsOf(visit).map((id) => ({ id, visit })))
      .filter(({ id }) => id === (only ?? id));
    return [...groupBy(entries, ({ id }) => id)]
      .map(([id, ofOne]) =>
        this.listOf(
          id,
          ofOne.map(({ visit }) => visit),
        ),
      )
      .sort((a, b) => a.name.localeCompare(b.name));
  });

  /** The site goes into the heading if the whole day is there, and else into each row. */
  private listOf(id: string, visits: ListedVisit[]): DayList {
    const siteOf = ({ siteId }: ListedVisit): string => siteNameOf(siteId, this.clinic);
    const [site, another] = new Set(visits.map(siteOf));
    return {
      id,
      name: [this.clinic.resource(id)?.name, !another && site].filter(Boolean).join(', '),
      rows: visits.map((visit) => ({
        visit,
        details: [another && siteOf(visit), ...visitDetails(visit, this.clinic, id)]
          .filter(Boolean)
          .join(' · '),
      })),
    };
  }
}

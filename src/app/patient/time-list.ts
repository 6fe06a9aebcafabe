import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../contract/schemas/appointments';
import type { DayAvailability } from '../../contract/schemas/availability';
import type { Slot } from '../../contract/schemas/slots';
import type { VisitMode } from '../../contract/schemas/visit-types';
import { dateOf } from '../../contract/wall-clock';
import { groupBy } from '../../contract/group-by';
import { ClinicService } from '../session/clinic.service';
import { StatusBadge } from '../ui/status-badge';
import { WhenPipe } from '../ui/when.pipe';
import { moreTimesText, placesText } from './time-notes';

interface SiteTimes {
  id: string;
  name: string | undefined;
  /** `details` ends the button's name. */
  times: { start: string; slots: Slot[]; places: string; details: string }[];
}

/** Days with their free times. A time that several doctors have shows once for each site. */
@Component({
  selector: 'db-time-list',
  imports: [RouterLink, StatusBadge, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @for (day of days(); track day.date) {
      <section class="card stack">
        <h3>{{ day.date | when: 'day' }}</h3>
        @for (own of day.appointments; track own.id) {
          <a class="own" [routerLink]="['/book/appointments', own.id]">
            <span i18n>{{ own.start | when: 'time' }} with {{ own.resourceName }}</span>
            @defer (on immediate) {
              <db-status-badge [status]="own.status" />
            }
          </a>
        }
        @for (site of day.sites; track site.id) {
          @if (site.name) {
            <h4>{{ site.name }}</h4>
          }
          <div class="times">
            @for (time of site.times; track time.start) {
              <button
                class="button toned tone-free"
                type="button"
                [attr.aria-label]="(time.start | when) + time.details"
                (click)="chosen.emit(time.slots)"
              >
                {{ time.start | when: 'time' }}
                @if (time.places) {
                  <small>{{ time.places }}</small>
                }
              </button>
            }
          </div>
        }
        @if (day.moreTimes) {
          <p class="muted">{{ day.moreTimes }}</p>
        }
      </section>
    }
  `,
  styles: `
    :host,
    section {
      gap: 10px;
    }

    h4 {
      margin: 0;
      color: var(--muted);
    }

    .times {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(5.75rem, 1fr));
      gap: 8px;

      .button {
        flex-direction: column;
        gap: 0;
        padding-inline: 4px;
      }
    }

    .own {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      min-height: 44px;
      text-decoration: none;

      span {
        text-decoration: underline;
      }
    }
  `,
})
export class TimeList {
  private readonly clinic = inject(ClinicService);

  readonly slots = input.required<Slot[]>();
  readonly mode = input<VisitMode>();
  readonly appointments = input<Appointment[]>([]);
  /** The days that have times yet to be released. */
  readonly toOpen = input<DayAvailability[]>([]);
  readonly chosen = output<Slot[]>();

  protected readonly days = computed(() => {
    const slots = groupBy(this.slots(), ({ start }) => dateOf(start));
    const appointments = groupBy(this.appointments(), ({ start }) => dateOf(start));
    const moreTimes = new Map(this.toOpen().map((day) => [day.date, moreTimesText(day)]));
    return [...new Set([...slots.keys(), ...appointments.keys(), ...moreTimes.keys()])]
      .sort()
      .map((date) => ({
        date,
        appointments: appointments.get(date) ?? [],
        sites: this.bySite(slots.get(date) ?? []),
        moreTimes: moreTimes.get(date),
      }));
  });

  private bySite(all: Slot[]): SiteTimes[] {
    const isSplit = this.clinic.showsSites(this.mode());
    return [...groupBy(all, ({ siteId }) => (isSplit ? siteId : ''))].map(([id, ofSite]) => {
      const name = this.clinic.site(id)?.name;
      const times = [...groupBy(ofSite, ({ start }) => start)].map(([start, slots]) => {
        const places = placesText(slots);
        const details = [name, places].map((detail) => (detail ? `, ${detail}` : '')).join('');
        return { start, slots, places, details };
      });
      return { id, name, times };
    });
  }
}

import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../contract/schemas/appointments';
import type { Slot } from '../../contract/schemas/slots';
import { dateOf } from '../../contract/wall-clock';
import { groupBy } from '../../contract/group-by';
import { StatusBadge } from '../ui/status-badge';
import { WhenPipe } from '../ui/when.pipe';

/** Days with their free times. A time that several doctors have shows once. */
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
            <db-status-badge [status]="own.status" />
          </a>
        }
        @if (day.times.length > 0) {
          <div class="times">
            @for (time of day.times; track time[0]) {
              <button
                class="button toned tone-free"
                type="button"
                [attr.aria-label]="time[0] | when"
                (click)="chosen.emit(time[1])"
              >
                {{ time[0] | when: 'time' }}
              </button>
            }
          </div>
        }
      </section>
    }
  `,
  styles: `
    :host,
    section {
      gap: 10px;
    }

    .times {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(5.75rem, 1fr));
      gap: 8px;

      .button {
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
  readonly slots = input.required<Slot[]>();
  readonly appointments = input<Appointment[]>([]);
  readonly chosen = output<Slot[]>();

  protected readonly days = computed(() => {
    const slots = groupBy(this.slots(), ({ start }) => dateOf(start));
    const appointments = groupBy(this.appointments(), ({ start }) => dateOf(start));
    return [...new Set([...slots.keys(), ...appointments.keys()])].sort().map((date) => ({
      date,
      appointments: appointments.get(date) ?? [],
      times: [...groupBy(slots.get(date) ?? [], ({ start }) => start)],
    }));
  });
}

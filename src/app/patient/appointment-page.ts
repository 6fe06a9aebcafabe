import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { dateOf } from '../../contract/wall-clock';
import { touchesCalendar } from '../data/changes';
import { DataService } from '../data/data.service';
import { SessionService } from '../session/session.service';
import { LoadState } from '../ui/load-state';
import { TakeFocus } from '../ui/take-focus';
import { words } from '../ui/words';
import { AppointmentCard } from './appointment-card';

/** The last page of a booking: where the request stands, and what happens next. */
@Component({
  selector: 'db-appointment-page',
  imports: [RouterLink, AppointmentCard, LoadState, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <db-load-state [of]="query" />
    @if (query.value(); as appointment) {
      <h1 dbTakeFocus aria-live="polite">{{ story().heading }}</h1>
      <db-appointment-card [appointment]="appointment" />
      @if (story().next; as next) {
        <h2 i18n>What happens next</h2>
        <p>{{ next }}</p>
      }
    }
    @if (!query.loading()) {
      <div class="row">
        <a class="button large" routerLink="/book" [queryParams]="{ date: date() }" i18n
          >Back to free times</a
        >
      </div>
    }
  `,
})
export class AppointmentPage {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);

  readonly id = input.required<string>();

  protected readonly query = this.data.watch({
    params: () => ({ id: this.id(), accountId: this.session.accountId() }),
    load: ({ id }) => this.data.appointments.get(id),
    isAffectedBy: (changes) => touchesCalendar(changes, {}),
  });

  protected readonly date = computed(() => {
    const start = this.query.value()?.start;
    return start && dateOf(start);
  });

  protected readonly story = computed((): { heading: string; next?: string } => {
    const chooseAgain = $localize`The time is no longer kept for you. You are welcome to choose another.`;
    switch (this.query.value()?.status) {
      case 'waiting':
        return {
          heading: $localize`Your request has been sent`,
          next: $localize`The ${words().doctor}:doctor: will confirm or decline it. We will email you the answer, and it will show here too. Until then, the time is kept for you.`,
        };
      case 'confirmed':
        return {
          heading: $localize`Your appointment is confirmed`,
          next: $localize`Please arrive a few minutes early. If you cannot come, cancel so that someone else can have the time.`,
        };
      case 'declined':
        return { heading: $localize`Your request was declined`, next: chooseAgain };
      case 'cancelled':
        return { heading: $localize`This appointment is cancelled`, next: chooseAgain };
      default:
        return { heading: $localize`Your appointment` };
    }
  });
}

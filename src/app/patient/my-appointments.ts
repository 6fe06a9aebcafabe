import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { isLive } from '../../contract/status';
import { touchesCalendar } from '../data/changes';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { LoadState } from '../ui/load-state';
import { TakeFocus } from '../ui/take-focus';
import { AppointmentCard } from './appointment-card';

@Component({
  selector: 'db-my-appointments',
  imports: [RouterLink, AppointmentCard, LoadState, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 dbTakeFocus i18n>My appointments</h1>
    <db-load-state [of]="query" />
    @if (query.value()) {
      <section class="stack" aria-labelledby="upcoming">
        <h2 id="upcoming" i18n>Upcoming</h2>
        @for (appointment of upcoming(); track appointment.id) {
          <db-appointment-card [appointment]="appointment" />
        }
        @if (!hasLiveOne()) {
          <div class="card empty stack">
            <p i18n>You have no upcoming appointments.</p>
            <p><a class="button primary" routerLink="/book" i18n>Book an appointment</a></p>
          </div>
        }
      </section>
      @if (past().length > 0) {
        <section class="stack" aria-labelledby="past">
          <h2 id="past" i18n>Past</h2>
          @for (appointment of past(); track appointment.id) {
            <db-appointment-card [appointment]="appointment" />
          }
        </section>
      }
    }
  `,
})
export class MyAppointments {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);

  protected readonly query = this.data.watch({
    params: inject(SessionService).accountId,
    load: async () => (await this.data.appointments.list({})).filter(({ withdrawn }) => !withdrawn),
    isAffectedBy: (changes) => touchesCalendar(changes, {}),
  });

  /** Declined and cancelled ones stay in view until their time, so that nobody comes in vain. */
  protected readonly upcoming = computed(
    () => this.query.value()?.filter(({ end }) => !this.clinic.hasPassed(end)) ?? [],
  );
  protected readonly past = computed(
    () =>
      this.query
        .value()
        ?.filter(({ end }) => this.clinic.hasPassed(end))
        .reverse() ?? [],
  );
  protected readonly hasLiveOne = computed(() =>
    this.upcoming().some(({ status }) => isLive(status)),
  );
}

import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../contract/schemas/appointments';
import { isLive } from '../../contract/status';
import { CareApi } from '../data/areas/care-api';
import { DataService } from '../data/data.service';
import { touchesCalendar } from '../data/live/changes';
import { StepList } from '../features/care/step-list';
import { WaitlistEntries } from '../features/waitlist/waitlist-entries';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { LoadState } from '../ui/load-state';
import { TakeFocus } from '../ui/take-focus';
import { AppointmentCard } from './appointment-card';
import { OfferCard } from './offer-card';

@Component({
  selector: 'db-my-appointments',
  imports: [
    RouterLink,
    AppointmentCard,
    WaitlistEntries,
    LoadState,
    OfferCard,
    StepList,
    TakeFocus,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 dbTakeFocus i18n>My appointments</h1>
    <db-load-state [of]="query" />
    <db-load-state [of]="waitlist" />
    @if (waitlist.value()?.offers?.length) {
      <section class="stack" aria-labelledby="offers">
        <h2 id="offers" i18n>A time has come free for you</h2>
        @for (offer of waitlist.value()?.offers; track offer.id) {
          <db-offer-card [offer]="offer" />
        }
      </section>
    }
    @if (query.value()) {
      <section class="stack" aria-labelledby="upcoming">
        <h2 id="upcoming" i18n>Upcoming</h2>
        @for (appointment of upcoming(); track appointment.id) {
          <db-appointment-card
            [appointment]="appointment"
            [wantsEarlier]="wantsEarlier(appointment)"
          />
        }
        @if (!hasLiveOne()) {
          <div class="card empty stack">
            <p i18n>You have no upcoming appointments.</p>
            <p><a class="button primary" routerLink="/book" i18n>Book an appointment</a></p>
          </div>
        }
      </section>
      @for (plan of currentPlans(); track plan.id) {
        <section class="stack tight" [attr.aria-labelledby]="'plan-' + plan.id">
          <h2 [id]="'plan-' + plan.id" i18n>Care plan: {{ plan.name }}</h2>
          <p class="muted small">{{ plan.patientName }}</p>
          <db-step-list [style.--swatch]="plan.color" [steps]="plan.steps" />
        </section>
      }
      @if (entries().length > 0) {
        <section class="stack" aria-labelledby="waitlist">
          <h2 id="waitlist" i18n>On the waitlist</h2>
          <db-waitlist-entries [entries]="entries()" />
        </section>
      }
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

  protected readonly waitlist = this.data.watch({
    params: inject(SessionService).accountId,
    load: () => this.data.waitlist.whole(),
    isAffectedBy: (changes) => touchesCalendar(changes, {}),
  });
  protected readonly entries = computed(() => this.waitlist.value()?.entries ?? []);

  private readonly plans = this.data.watch({
    params: inject(SessionService).accountId,
    load: () => this.data.area(CareApi).plans(),
    isAffectedBy: (changes) => touchesCalendar(changes, {}),
  });
  protected readonly currentPlans = computed(() =>
    this.plans.value()?.filter(({ steps }) => steps.some(({ end }) => !this.clinic.hasPassed(end))),
  );

  /** Declined and cancelled ones stay in view until their time, so that nobody comes in vain. */
  protected readonly upcoming = computed(
    () => this.query.value()?.filter((visit) => !this.isOver(visit)) ?? [],
  );
  protected readonly past = computed(
    () =>
      this.query
        .value()
        ?.filter((visit) => this.isOver(visit))
        .reverse() ?? [],
  );
  protected readonly hasLiveOne = computed(() =>
    this.upcoming().some(({ status }) => isLive(status)),
  );

  protected wantsEarlier({ id }: Appointment): boolean {
    return this.entries().some(({ appointmentId }) => appointmentId === id);
  }

  private isOver({ end, proposal }: Appointment): boolean {
    return !proposal && this.clinic.hasPassed(end);
  }
}

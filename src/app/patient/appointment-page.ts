import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { isLive } from '../../contract/status';
import { dateOf } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { touchesCalendar } from '../data/live/changes';
import { ClinicService } from '../session/clinic.service';
import { SessionService } from '../session/session.service';
import { LoadState } from '../ui/load-state';
import { AppointmentSummary } from './appointment-summary';
import { watchFamily } from './family';
import { SmsForm } from './sms-form';

/** The last page of a booking. */
@Component({
  selector: 'db-appointment-page',
  imports: [RouterLink, AppointmentSummary, LoadState, SmsForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <db-load-state [of]="query" />
    @if (query.value(); as appointment) {
      <db-appointment-summary [appointment]="appointment" />
    }
    @if (toText(); as patient) {
      <db-sms-form class="card" [patient]="patient" />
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
  private readonly clinic = inject(ClinicService);
  private readonly family = watchFamily();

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

  protected readonly toText = computed(() => {
    const visit = this.query.value();
    const mayText = visit && isLive(visit.status) && this.clinic.settings().sendsSms;
    return mayText ? this.family.value()?.find(({ id }) => id === visit.patientId) : undefined;
  });
}

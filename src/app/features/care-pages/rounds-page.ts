import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import { canBecome, LIVE_STATUSES } from '../../../contract/status';
import { addDays, addMinutes, clockOf, dateOf, daysFrom } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DateNav } from '../../ui/date-nav';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { StatusBadge } from '../../ui/status-badge';
import { Toasts } from '../../ui/toasts';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { AppointmentActions } from '../appointments/appointment-actions';
import { openHomeVisit, openNextStop } from '../care/home-visit-dialog';
import { roundsOf } from '../care/rounds-and-plans';
import { injectOpenItem } from '../diary/diary-items';
import { PatientFacts } from '../patient-search/patient-facts';

/** A day's home visits, for the phone of whoever makes them. */
@Component({
  selector: 'db-rounds-page',
  imports: [DateNav, Icon, LoadState, PatientFacts, StatusBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './rounds-page.html',
  styles: `
    :host {
      max-width: 44rem;
    }

    .travel {
      margin-inline-start: 22px;
      padding: 6px 12px;
      border-inline-start: 2px dashed var(--outline);
    }

    .link {
      font-size: 1.0625rem;
    }
  `,
})
export class RoundsPage {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);
  private readonly session = inject(SessionService);
  private readonly clinic = inject(ClinicService);
  protected readonly setParams = injectSetParams();
  protected readonly open = injectOpenItem();

  readonly date = input(undefined, { transform: dateParam });

  protected readonly words = words;
  protected readonly range = computed(() => daysFrom(this.date() ?? this.clinic.today(), 1));
  protected readonly query = this.data.watchCalendar(this.range, async (view) => {
    const visits = await this.data.appointments.list(view, LIVE_STATUSES);
    const rounds = roundsOf(visits.filter(({ start }) => dateOf(start) === view.from));
    const phones = await Promise.all(
      rounds.flat().map(async ({ patientId }) => {
        const { phone, otherPhone } = await this.data.patients.get(patientId);
        return [patientId, [phone, otherPhone].flatMap((number) => number ?? [])] as const;
      }),
    );
    return { rounds, phones: Object.fromEntries(phones) };
  });

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected step(direction: number): void {
    void this.setParams({ date: addDays(this.range().from, direction) });
  }

  protected mapOf({ address }: Appointment): string {
    return `https://www.openstreetmap.org/search?query=${encodeURIComponent(address.replace(/\s*\n\s*/g, ', '))}`;
  }

  protected travelBetween(stop: Appointment, next: Appointment): number {
    return Math.max(stop.travelMinutes, next.travelMinutes);
  }

  protected canComplete({ status, start }: Appointment): boolean {
    return canBecome(status, 'completed') && dateOf(start) <= this.clinic.today();
  }

  protected complete(stop: Appointment): void {
    void this.toasts.warnIfRefused(this.actions.changeStatus(stop, 'complete'));
  }

  protected addStopAfter(last: Appointment): void {
    openNextStop(this.dialog, last, this.nextHour());
  }

  protected book(): void {
    const all = this.clinic.resources();
    const usual =
      all.find(
        ({ id }) =>
          this.clinic.homeTypesOf(id).length > 0 && this.clinic.typesOf([id]).length === 0,
      ) ??
      all.find(({ id }) => this.clinic.homeTypesOf(id).length > 0) ??
      all[0];
    const resourceId = this.session.account()?.resourceId ?? usual?.id ?? '';
    const morning = `${this.range().from}T09:00:00`;
    openHomeVisit(this.dialog, {
      resourceId,
      start: morning > this.nextHour() ? morning : this.nextHour(),
    });
  }

  private nextHour(): string {
    const now = this.clinic.now();
    return addMinutes(`${dateOf(now)}T${clockOf(now).slice(0, 2)}:00:00`, 60);
  }
}

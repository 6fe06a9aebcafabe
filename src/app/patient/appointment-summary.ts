import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Appointment } from '../../contract/schemas/appointments';
import { isLive } from '../../contract/status';
import { ClinicService } from '../session/clinic.service';
import { TakeFocus } from '../ui/take-focus';
import { AppointmentCard } from './appointment-card';
import { wordFor } from './host-word';
import { statusText } from './status-text';

/** An appointment as a whole page, with its status as the heading. */
@Component({
  selector: 'db-appointment-summary',
  imports: [AppointmentCard, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h1 dbTakeFocus aria-live="polite">{{ text().heading }}</h1>
    <db-appointment-card [appointment]="appointment()" [isByLink]="isByLink()" />
    @if (text().next; as next) {
      <h2 i18n>What happens next</h2>
      <p>{{ next }}</p>
    }
  `,
})
export class AppointmentSummary {
  private readonly clinic = inject(ClinicService);

  readonly appointment = input.required<Appointment>();
  readonly isByLink = input(false);

  protected readonly text = computed(() => {
    const { status, start, followUp, resourceId } = this.appointment();
    const isRecall = followUp && isLive(status) && this.clinic.hasPassed(start);
    return isRecall
      ? { heading: $localize`Your next visit`, next: undefined }
      : statusText(this.appointment(), wordFor(this.clinic, resourceId));
  });
}

import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { DAY } from '../../../contract/wall-clock';
import { ClinicService } from '../../session/clinic.service';
import { WhenPipe } from '../../ui/when.pipe';

/** Warns staff of a request that runs out within a day. */
@Component({
  selector: 'db-expiry-note',
  imports: [WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'small', '[hidden]': '!soon()' },
  template: `
    @if (soon(); as time) {
      <ng-container i18n>Expires {{ time | when: 'shortMoment' }}</ng-container>
    }
  `,
  styles: `
    :host {
      display: block;
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class ExpiryNote {
  private readonly clinic = inject(ClinicService);

  readonly request = input.required<Appointment>();

  protected readonly soon = computed(() => {
    const { expiresAt } = this.request();
    return expiresAt && Date.parse(expiresAt) < this.clinic.instant() + DAY ? expiresAt : null;
  });
}

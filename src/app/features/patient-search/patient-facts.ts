import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { PatientIdentity } from '../../../contract/schemas/patients';
import { Icon } from '../../ui/icon';
import { identityOf } from './patient-line';

/** Goes under a patient's name in a list: their birth date, number and alert. A patient is sent none of them. */
@Component({
  selector: 'db-patient-facts',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'small', '[hidden]': '!identity() && !of().patientAlert' },
  template: `
    <span class="muted">{{ identity() }}</span>
    @if (of().patientAlert; as alert) {
      <span class="alert">
        <db-icon name="warning" />
        <span><span class="visually-hidden" i18n>Alert: </span>{{ alert }}</span>
      </span>
    }
  `,
  styles: `
    :host {
      display: block;
      font-weight: 400;
    }

    .alert {
      display: flex;
      gap: 4px;
      align-items: start;
      color: var(--danger);
      font-weight: 600;
      overflow-wrap: anywhere;
    }
  `,
})
export class PatientFacts {
  readonly of = input.required<PatientIdentity>();

  protected readonly identity = computed(() => identityOf(this.of()));
}

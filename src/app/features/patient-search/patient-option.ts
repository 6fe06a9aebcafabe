import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Patient } from '../../../contract/schemas/patients';
import { Icon } from '../../ui/icon';
import { detailsOf } from './patient-line';

/** One patient in a list to choose from. */
@Component({
  selector: 'db-patient-option',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    {{ patient().name }}
    @if (patient().alert) {
      <span class="alert small"><db-icon name="warning" /><span i18n>Alert</span></span>
    }
    <span class="details muted small"> {{ detailsOf(patient()) }}</span>
  `,
  styles: `
    :host {
      display: block;
      padding-block: 6px;
      line-height: 1.3;
      overflow-wrap: anywhere;
    }

    .alert {
      display: inline-flex;
      gap: 2px;
      margin-inline-start: 4px;
      color: var(--danger);
      font-weight: 600;
      vertical-align: text-bottom;
    }

    .details {
      display: block;
    }
  `,
})
export class PatientOption {
  readonly patient = input.required<Patient>();
  protected readonly detailsOf = detailsOf;
}

import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { WhenPipe } from '../../ui/when.pipe';

/** The visits that a patient has, beside the search for another. It is no tab stop. */
@Component({
  selector: 'db-booked-visits',
  imports: [WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout small', role: 'status' },
  template: `
    <strong i18n>Already booked</strong>
    <ul class="plain-list">
      @for (visit of visits().slice(0, most); track visit.id) {
        <li>{{ visit.start | when: 'shortMoment' }}: {{ visit.resourceName }}</li>
      }
    </ul>
    @if (visits().length > most) {
      <p i18n>and {{ visits().length - most }} more, which the search lists</p>
    }
  `,
  styles: `
    :host {
      padding-block: 8px;
    }

    ul {
      columns: 20rem;
    }
  `,
})
export class BookedVisits {
  readonly visits = input.required<Appointment[]>();

  protected readonly most = 8;
}

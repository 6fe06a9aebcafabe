import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Icon } from '../../ui/icon';

/** The staff-only alert on a patient's record. It takes no room when there is none. */
@Component({
  selector: 'db-patient-alert',
  imports: [Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!text()' },
  template: `
    @if (text(); as alert) {
      <p class="callout error" role="note">
        <db-icon name="warning" />
        <span><strong i18n>Alert:</strong> {{ alert }}</span>
      </p>
    }
  `,
  styles: `
    :host(:not([hidden])) {
      display: block;
    }

    p {
      display: flex;
      gap: 8px;
      align-items: start;
      margin: 0;
      padding: 8px 12px;
    }

    span {
      min-width: 0;
      white-space: pre-line;
      overflow-wrap: anywhere;
    }
  `,
})
export class PatientAlert {
  readonly text = input<string | null>();
}

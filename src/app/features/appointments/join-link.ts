import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { isOpen } from '../../../contract/status';

@Component({
  selector: 'db-join-link',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!url()' },
  template: `
    @if (url(); as url) {
      <a
        class="button"
        target="_blank"
        rel="noopener noreferrer"
        aria-label="Join the video visit of {{ visit().patientName }}, in a new tab"
        i18n-aria-label
        [href]="url"
        i18n
        >Join</a
      >
    }
  `,
})
export class JoinLink {
  readonly visit = input.required<Appointment>();

  protected readonly url = computed(() =>
    isOpen(this.visit().status) ? this.visit().videoUrl : null,
  );
}

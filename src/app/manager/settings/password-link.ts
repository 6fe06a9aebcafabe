import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { StaffLink } from '../../../contract/schemas/staff';
import { OneTimeSecret } from '../../ui/one-time-secret';

@Component({
  selector: 'db-password-link',
  imports: [OneTimeSecret],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout stack tight', role: 'status' },
  template: `
    @if (wasMailed()) {
      <p i18n>The link is on its way to {{ member().email }}. You can also pass it on yourself.</p>
    } @else {
      <p i18n>No mail has been sent. Pass this link on yourself.</p>
    }
    <db-one-time-secret
      label="Link for {{ member().name }}"
      i18n-label
      hint="It sets their password, once, within three days."
      i18n-hint
      [link]="member().link"
    />
  `,
})
export class PasswordLink {
  readonly member = input.required<StaffLink>();
  readonly wasMailed = input.required<boolean>();
}

import { CdkCopyToClipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import type { StaffLink } from '../../contract/schemas/staff';
import { Field } from '../ui/field';

/** Shows a link that sets a password. The server gives it out only once. */
@Component({
  selector: 'db-password-link',
  imports: [CdkCopyToClipboard, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout stack tight', role: 'status' },
  template: `
    @if (wasMailed()) {
      <p i18n>The link is on its way to {{ member().email }}. You can also pass it on yourself.</p>
    }
    <db-field
      label="Link for {{ member().name }}"
      i18n-label
      hint="It sets their password, once, within three days."
      i18n-hint
    >
      <input #text readonly [value]="member().link" (focus)="text.select()" />
    </db-field>
    <p class="row">
      <button
        class="button"
        type="button"
        [cdkCopyToClipboard]="member().link"
        (cdkCopyToClipboardCopied)="isCopied.set($event)"
        i18n
      >
        Copy the link
      </button>
      @if (isCopied()) {
        <span i18n>Copied.</span>
      }
    </p>
  `,
})
export class PasswordLink {
  readonly member = input.required<StaffLink>();
  readonly wasMailed = input.required<boolean>();

  protected readonly isCopied = signal(false);
}

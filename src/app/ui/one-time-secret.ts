import { CdkCopyToClipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { Field } from './field';

/** Shows an address or a key that the server gives out only once. */
@Component({
  selector: 'db-one-time-secret',
  imports: [CdkCopyToClipboard, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <db-field [label]="label()" [hint]="hint()">
      <input #text readonly [value]="link()" (focus)="text.select()" />
    </db-field>
    <p class="row">
      <button
        class="button"
        type="button"
        [cdkCopyToClipboard]="link()"
        (cdkCopyToClipboardCopied)="isCopied.set($event)"
        i18n
      >
        Copy
      </button>
      <ng-content />
      @if (isCopied()) {
        <span i18n>Copied.</span>
      }
    </p>
  `,
})
export class OneTimeSecret {
  readonly link = input.required<string>();
  readonly label = input.required<string>();
  readonly hint = input.required<string>();

  protected readonly isCopied = linkedSignal({ source: this.link, computation: () => false });
}

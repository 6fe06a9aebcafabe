import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Maker } from '../../../contract/schemas/integration';

/** Who made a key or a webhook. */
@Component({
  selector: 'db-maker-note',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (maker(); as maker) {
      <span class="muted small" i18n>Made by {{ maker.name }}</span
      >&ngsp;
      @if (!maker.isManager) {
        <span class="tag tone-waiting" i18n>No longer a manager</span>
      }
    } @else {
      <span class="muted small" i18n>Its maker was not recorded</span>
    }
  `,
})
export class MakerNote {
  readonly maker = input.required<Maker>();
}

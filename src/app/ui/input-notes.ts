import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** Under a typed date or time: how it is being read, or why it cannot be. */
@Component({
  selector: 'db-input-notes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (reading()) {
      <span class="anchor"
        ><span class="reading small">{{ reading() }}</span></span
      >
    }
    @if (error()) {
      <span class="error small" role="alert">{{ error() }}</span>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    .anchor {
      position: absolute;
      display: block;
    }

    // It floats, since a form that shifted as the field lost the focus would miss the click.
    .reading {
      position: absolute;
      top: 2px;
      z-index: 2;
      padding: 1px 8px;
      border-radius: 6px;
      background: var(--text);
      color: var(--surface);
      white-space: nowrap;
      pointer-events: none;
    }

    .error {
      display: block;
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class InputNotes {
  readonly reading = input<string>();
  readonly error = input<string>();
}

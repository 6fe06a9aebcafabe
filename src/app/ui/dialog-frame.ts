import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import {
  type MatDialogConfig,
  MatDialogClose,
  MatDialogRef,
  MatDialogTitle,
} from '@angular/material/dialog';
import { ignoreOpeningClicks } from './double-clicks';
import { Icon } from './icon';

/** `autoFocus` is a selector for the control to start in. */
export function dialogWith<Data>(data: Data, autoFocus = 'first-heading'): MatDialogConfig<Data> {
  return {
    data,
    width: '34rem',
    maxWidth: 'calc(100vw - 16px)',
    maxHeight: 'calc(100dvh - 16px)',
    autoFocus,
    enterAnimationDuration: 0,
  };
}

export function wideDialogWith<Data>(data: Data, autoFocus?: string): MatDialogConfig<Data> {
  return Object.assign(dialogWith(data, autoFocus), { width: '44rem' });
}

/** The title bar and the scrolling body of every dialog. */
@Component({
  selector: 'db-dialog-frame',
  imports: [MatDialogTitle, MatDialogClose, Icon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="bar">
      <h2 mat-dialog-title>{{ heading() }}</h2>
      <ng-content select="db-status-badge" />
      <button
        class="button quiet icon-only push"
        mat-dialog-close
        aria-label="Close"
        i18n-aria-label
      >
        <db-icon name="close" />
      </button>
    </div>
    <div class="body stack"><ng-content /></div>
  `,
  styles: `
    :host {
      display: flex;
      flex-direction: column;
      max-height: calc(100dvh - 16px);
    }

    .bar {
      display: flex;
      align-items: center;
      gap: 10px;
      padding: 12px 12px 4px 20px;
    }

    .bar h2 {
      flex-shrink: 1;
      min-width: 0;
      margin: 0;
      padding: 0;
      font: 700 1.25rem/1.25 var(--font);

      &::before {
        display: none;
      }
    }

    .body {
      overflow-y: auto;
      padding: 4px 20px 20px;
      scroll-padding-bottom: 72px;
    }
  `,
})
export class DialogFrame {
  readonly heading = input.required<string>();

  constructor() {
    ignoreOpeningClicks();
    // Escape closes the dialog, but a stray click beside it must not discard what was typed.
    const ref = inject(MatDialogRef);
    ref.disableClose = true;
    ref.keydownEvents().subscribe(({ key }) => {
      if (key === 'Escape') ref.close();
    });
  }
}

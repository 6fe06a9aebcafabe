import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type MatDialogConfig, MatDialogTitle } from '@angular/material/dialog';
import { guardDialog } from './dialog-closing';
import { ignoreOpeningClicks } from './double-clicks';
import { Icon } from './icon';
import { UnsavedQuestion } from './unsaved-question';

/** `autoFocus` is a selector for the control to start in. */
export function dialogWith<Data>(data: Data, autoFocus = 'first-heading'): MatDialogConfig<Data> {
  return {
    data,
    width: '34rem',
    maxWidth: 'calc(100vw - 16px)',
    maxHeight: 'calc(100dvh - 16px)',
    autoFocus,
    closeOnNavigation: false,
    enterAnimationDuration: 0,
  };
}

export function wideDialogWith<Data>(data: Data, autoFocus?: string): MatDialogConfig<Data> {
  return Object.assign(dialogWith(data, autoFocus), { width: '44rem' });
}

/** The title bar and the scrolling body of every dialog. */
@Component({
  selector: 'db-dialog-frame',
  imports: [MatDialogTitle, Icon, UnsavedQuestion],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="bar">
      <div class="row">
        <h2 mat-dialog-title>{{ heading() }}</h2>
        <ng-content select="db-status-badge" />
      </div>
      <button
        class="button quiet icon-only push"
        type="button"
        aria-label="Close"
        i18n-aria-label
        (click)="guard.request()"
      >
        <db-icon name="close" />
      </button>
    </div>
    <db-unsaved-question [guard]="guard" />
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

    .row {
      gap: 2px 10px;
      min-width: 0;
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

    db-unsaved-question {
      margin: 4px 20px 8px;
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

  protected readonly guard = guardDialog();

  constructor() {
    ignoreOpeningClicks();
  }
}

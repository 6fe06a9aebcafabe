import { ChangeDetectionStrategy, Component, input, type Signal } from '@angular/core';
import type { ApiProblem } from '../data/http/api-problem';

export interface Loadable {
  loading: Signal<boolean>;
  error: Signal<ApiProblem | undefined>;
  reload(): Promise<void>;
}

/** Shows that a query is loading, or why it failed. It takes up no room unless it failed. */
@Component({
  selector: 'db-load-state',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (of().error(); as error) {
      <div class="callout error row" role="alert">
        <span>{{ error.message }}</span>
        <button class="button push" type="button" (click)="of().reload()" i18n>Try again</button>
      </div>
    } @else if (of().loading()) {
      <div class="progress" role="progressbar" aria-label="Loading" i18n-aria-label></div>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    .progress {
      position: fixed;
      inset: 0 0 auto;
      z-index: 2000;
      height: 3px;
      background: var(--accent);
      transform-origin: left;
      animation: grow 6s 0.15s both cubic-bezier(0.1, 0.8, 0.2, 1);
    }

    @keyframes grow {
      from {
        transform: scaleX(0);
      }
    }
  `,
})
export class LoadState {
  readonly of = input.required<Loadable>();
}

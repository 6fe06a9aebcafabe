import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { ignoreOpeningClicks } from '../../ui/double-clicks';
import { Icon } from '../../ui/icon';
import { LeaveGuard } from '../../ui/leave-guard';
import { UnsavedQuestion } from '../../ui/unsaved-question';
import { SidePanel } from './side-panel';

/** The title bar and the scrolling body of the side panel. Unlike a dialog, it leaves the diary in use. */
@Component({
  selector: 'db-panel-frame',
  imports: [Icon, UnsavedQuestion],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'card',
    role: 'region',
    'aria-labelledby': 'panel-heading',
    '(keydown.escape)': 'closeByKey($event)',
  },
  template: `
    <div class="bar">
      <div class="row">
        <h2 id="panel-heading" tabindex="-1">{{ heading() }}</h2>
        <ng-content select="db-status-badge" />
      </div>
      <button
        class="button quiet icon-only"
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
      flex: 1;
      flex-direction: column;
      min-height: 0;
      padding: 0;
      font-size: 0.9375rem;
    }

    .bar {
      display: flex;
      align-items: start;
      padding: 6px 4px 4px 14px;
    }

    .row {
      flex: 1;
      gap: 2px 8px;
      min-width: 0;
      min-height: var(--control);
    }

    h2 {
      min-width: 0;
      line-height: 1.25;
    }

    db-unsaved-question {
      margin: 0 8px 8px;
    }

    .body {
      --gap: 12px;

      position: relative;
      overflow-y: auto;
      padding: 2px 14px 14px;

      // The forms are those of the dialogs, which have twice the width.
      ::ng-deep .button {
        padding-inline: 9px;
        font-size: 0.875rem;
      }
    }
  `,
})
export class PanelFrame {
  private readonly panel = inject(SidePanel);

  readonly heading = input.required<string>();
  /** A selector for the control to start in. */
  readonly startsIn = input('h2');
  /** The panel takes the focus again when this changes. */
  readonly about = input<unknown>();

  protected readonly guard = new LeaveGuard(() => this.panel.close());

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    this.panel.guardWith(this.guard);
    ignoreOpeningClicks();
    afterRenderEffect(() => {
      this.about();
      // A finger's keyboard would cover half the panel.
      const first = matchMedia('(pointer: coarse)').matches ? 'h2' : this.startsIn();
      (host.querySelector<HTMLElement>(first) ?? host.querySelector('h2'))?.focus();
    });
  }

  /** A list of suggestions takes the first Escape for itself. */
  protected closeByKey(event: Event): void {
    if (!event.defaultPrevented) this.guard.stepBack();
  }
}

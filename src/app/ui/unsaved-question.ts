import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  viewChild,
} from '@angular/core';
import type { LeaveGuard } from './leave-guard';

/** The guard's question, in place, with the safe answer in focus. */
@Component({
  selector: 'db-unsaved-question',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!guard().isAsking()' },
  template: `
    @if (guard().isAsking()) {
      <div class="callout tone-waiting row" role="group" aria-labelledby="unsaved-question">
        <strong id="unsaved-question" i18n>What you have entered is not saved.</strong>
        <span class="row push">
          <button #keep class="button primary" type="button" (click)="guard().keepEditing()" i18n>
            Keep editing
          </button>
          <button class="button danger" type="button" (click)="guard().discard()" i18n>
            Discard
          </button>
        </span>
      </div>
    }
  `,
})
export class UnsavedQuestion {
  readonly guard = input.required<LeaveGuard>();
  private readonly keep = viewChild<ElementRef<HTMLElement>>('keep');

  constructor() {
    afterRenderEffect(() => this.keep()?.nativeElement.focus());
  }
}

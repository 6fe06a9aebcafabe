import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import type { ApiProblem } from '../data/http/api-problem';

/** Says why a form was refused, and takes the focus so that nobody misses it. */
@Component({
  selector: 'db-error-summary',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout error', role: 'alert', tabindex: '-1', '[hidden]': '!problem()' },
  template: `
    @if (problem(); as problem) {
      <strong i18n>There is a problem</strong>
      <p class="as-typed">{{ problem.message }}</p>
    }
  `,
})
export class ErrorSummary {
  readonly problem = input.required<ApiProblem | undefined>();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect(() => {
      if (this.problem()) host.focus();
    });
  }
}

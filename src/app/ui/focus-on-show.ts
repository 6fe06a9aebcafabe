import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';

/** For a part of a page that replaces the button which had the focus. */
@Directive({ selector: '[dbFocusOnShow]', host: { tabindex: '-1' } })
export class FocusOnShow {
  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // A refusal takes the focus for itself, and must keep it.
    afterNextRender(() => {
      if (!document.activeElement?.matches('[role=alert]')) host.focus();
    });
  }
}

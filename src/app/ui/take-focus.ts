import { afterNextRender, Directive, ElementRef, inject } from '@angular/core';

/** Moves the focus to the heading of a new step, as loading a new page would. */
@Directive({ selector: '[dbTakeFocus]', host: { tabindex: '-1' } })
export class TakeFocus {
  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => {
      host.focus({ preventScroll: true });
      host.closest('main')?.scrollTo(0, 0);
      window.scrollTo(0, 0);
    });
  }
}

import { ElementRef, inject } from '@angular/core';

/**
 * The first click of a double click changes what is under the pointer, so the second would act on
 * something else. This drops it, within the component, or only on elements that match a selector.
 */
export function ignoreSecondClicks(selector = '*'): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const drop = (event: MouseEvent): void => {
    if (event.detail < 2 || !(event.target as Element).closest(selector)) return;
    event.stopPropagation();
    event.preventDefault();
  };
  for (const type of ['mousedown', 'click'] as const)
    host.addEventListener(type, drop, { capture: true });
}

import { ElementRef, inject } from '@angular/core';

const TYPES = ['mousedown', 'click'] as const;

function swallow(event: MouseEvent): void {
  event.stopPropagation();
  event.preventDefault();
}

/**
 * The first click of a double click changes what is under the pointer, so the second would act on
 * something else. This drops it, within the component, or only on elements that match a selector.
 */
export function ignoreSecondClicks(selector = '*'): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const drop = (event: MouseEvent): void => {
    if (event.detail > 1 && (event.target as Element).closest(selector)) swallow(event);
  };
  for (const type of TYPES) host.addEventListener(type, drop, { capture: true });
}

/**
 * For a dialog: drops the rest of the double click that opened it, which could land on one of its
 * buttons.
 */
export function ignoreOpeningClicks(): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const listening = new AbortController();
  const drop = (event: MouseEvent): void => {
    if (event.detail > 1) swallow(event);
    else listening.abort();
  };
  for (const type of TYPES)
    host.addEventListener(type, drop, { capture: true, signal: listening.signal });
}

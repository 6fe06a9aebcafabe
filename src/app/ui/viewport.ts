import { Injectable, type Signal, signal } from '@angular/core';

/**
 * For pages that load different things at different widths. Use CSS where only the look differs.
 */
@Injectable({ providedIn: 'root' })
export class Viewport {
  readonly isPhone = matches('(max-width: 799px)');
  /** Wide enough for a date picker beside a calendar. */
  readonly isWide = matches('(min-width: 1100px)');
}

function matches(query: string): Signal<boolean> {
  const media = matchMedia(query);
  const state = signal(media.matches);
  media.addEventListener('change', () => state.set(media.matches));
  return state.asReadonly();
}

import {
  afterRenderEffect,
  DestroyRef,
  ElementRef,
  inject,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { ignoreSecondClicks } from '../ui/double-clicks';

interface Control<Config> {
  init(): void;
  update(config: Config): void;
  dispose(): void;
}

interface Mounted {
  /** True if the drag that is ending was called off, with Escape or by letting go outside. */
  isAbandoned(): boolean;
}

/**
 * Puts a DayPilot control in the component's element and keeps it in step with a config. DayPilot
 * redraws everything on an update, which would break a drag and drop the focus, so an update waits
 * while a button is held down, and the focus is put back after it.
 */
export function mount<Config, C extends Control<Config>>(
  create: (element: HTMLElement, config: Config) => C,
  config: Signal<Config>,
  afterDraw?: (control: C) => void,
): Mounted {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const isHeld = signal(false);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let control: C | undefined;
  let drawn: Config | undefined;
  let isAbandoned = false;
  ignoreSecondClicks();

  // DayPilot acts on the mouseup and the click that follow, and needs its elements until then.
  const release = (): void => void setTimeout(() => isHeld.set(false));
  const press = ({ button }: PointerEvent): void => {
    isHeld.set(button === 0);
    isAbandoned = false;
  };
  const isOutside = ({ clientX: x, clientY: y }: PointerEvent): boolean => {
    const { left, right, top, bottom } = host.getBoundingClientRect();
    return x < left || x > right || y < top || y > bottom;
  };
  host.addEventListener('pointerdown', press, options);
  window.addEventListener('keydown', ({ key }) => (isAbandoned ||= key === 'Escape'), options);
  window.addEventListener('pointerup', (event) => (isAbandoned ||= isOutside(event)), options);
  for (const type of ['pointerup', 'pointercancel', 'dragend'])
    window.addEventListener(type, release, options);

  afterRenderEffect(() => {
    const next = config();
    if (isHeld()) return;
    if (next !== drawn) {
      untracked(() =>
        keepingFocus(host, () => {
          if (control) return control.update(next);
          control = create(host.appendChild(document.createElement('div')), next);
          control.init();
        }),
      );
      drawn = next;
    }
    if (control) afterDraw?.(control);
  });

  inject(DestroyRef).onDestroy(() => {
    listening.abort();
    control?.dispose();
  });
  return { isAbandoned: () => isAbandoned };
}

export function findButton(host: HTMLElement, key: string): HTMLElement | null {
  return host.querySelector(`[data-key="${CSS.escape(key)}"]`);
}

function keepingFocus(host: HTMLElement, redraw: () => void): void {
  const focused = document.activeElement;
  const key = host.contains(focused) && focused?.getAttribute('data-key');
  redraw();
  if (key) (findButton(host, key) ?? host).focus({ preventScroll: true });
}

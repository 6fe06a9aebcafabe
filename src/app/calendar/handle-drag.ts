import { DestroyRef, ElementRef, inject } from '@angular/core';
import { drawArrows, type Point } from './arrows';

/** A press that moves fewer pixels than this is a click. */
const SLACK = 6;

interface HandleEvents {
  /** The element whose coordinates the points are in. */
  grid(): Element | null;
  clicked(boxId: string): void;
  dropped(boxId: string, at: Point): void;
}

/** Lets the handle of a box be dragged or pressed, and hides those events from DayPilot. */
export function watchHandles(events: HandleEvents): void {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let drag: { boxId: string; grid: Element; from: Point } | undefined;
  let hasMoved = false;

  const boxIdOf = ({ target }: Event): string | null | undefined =>
    (target as Element).closest('.box-handle')?.getAttribute('data-box');
  const pointIn = (grid: Element, { clientX, clientY }: PointerEvent): Point => {
    const { left, top } = grid.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const end = (): void => {
    if (drag) drawArrows(drag.grid, 'drag', []);
    drag = undefined;
  };

  const press = (event: PointerEvent): void => {
    const [boxId, grid] = [boxIdOf(event), events.grid()];
    hasMoved = false;
    if (!boxId || !grid || event.button !== 0) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    drag = { boxId, grid, from: pointIn(grid, event) };
  };
  const move = (event: PointerEvent): void => {
    if (!drag) return;
    const { grid, from } = drag;
    const to = pointIn(grid, event);
    hasMoved ||= Math.hypot(to.x - from.x, to.y - from.y) > SLACK;
    if (hasMoved) drawArrows(grid, 'drag', [{ from, to }]);
  };
  const release = (event: PointerEvent): void => {
    if (drag && hasMoved) events.dropped(drag.boxId, pointIn(drag.grid, event));
    end();
  };
  const keepFromDayPilot = (event: UIEvent): void => {
    const boxId = boxIdOf(event);
    if (!boxId) return;
    event.stopPropagation();
    if (event.type === 'click' && (!hasMoved || event.detail === 0)) events.clicked(boxId);
  };

  host.addEventListener('pointerdown', press, options);
  host.addEventListener('pointermove', move, options);
  host.addEventListener('pointerup', release, options);
  host.addEventListener('pointercancel', end, options);
  for (const type of ['mousedown', 'touchstart', 'touchend', 'click'] as const)
    host.addEventListener(type, keepFromDayPilot, options);
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options);
  inject(DestroyRef).onDestroy(() => listening.abort());
}

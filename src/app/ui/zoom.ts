import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';

/** In percent of the size that suits the slots on show. */
export const ZOOM_LEVELS = [50, 75, 100, 150, 200] as const;
/** A calendar on which time runs across is still of use at 25%. */
export const WIDE_ZOOM_LEVELS = [25, ...ZOOM_LEVELS] as const;
export type ZoomLevel = (typeof WIDE_ZOOM_LEVELS)[number];
export const USUAL_ZOOM: ZoomLevel = 100;

/** Steps a calendar's scale down and up. */
@Component({
  selector: 'db-zoom',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // A button at the end of its range is not `disabled`, which would drop the focus.
  template: `
    <div class="segments" role="group" aria-label="Zoom" i18n-aria-label>
      <button
        class="button"
        type="button"
        aria-label="Zoom out"
        i18n-aria-label
        title="Zoom out"
        i18n-title
        [attr.aria-disabled]="!smaller()"
        (click)="choose(smaller())"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M10 3a7 7 0 1 0 .01 0zM15 15l6 6M7 10h6" />
        </svg>
      </button>
      <button
        class="button"
        type="button"
        aria-label="Zoom in"
        i18n-aria-label
        title="Zoom in"
        i18n-title
        [attr.aria-disabled]="!larger()"
        (click)="choose(larger())"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M10 3a7 7 0 1 0 .01 0zM15 15l6 6M7 10h6M10 7v6" />
        </svg>
      </button>
    </div>
    <span class="visually-hidden" aria-live="polite" i18n>Zoom {{ level() }}%</span>
  `,
  styles: `
    :host {
      position: relative;
      display: inline-flex;
      flex: none;
    }

    .segments .button {
      padding: 0;
    }

    svg {
      width: 1.3em;
      fill: none;
      stroke: currentcolor;
      stroke-width: 2;
      stroke-linecap: round;
    }
  `,
})
export class Zoom {
  readonly level = input.required<ZoomLevel>();
  readonly levels = input<readonly ZoomLevel[]>(ZOOM_LEVELS);
  readonly changed = output<ZoomLevel>();

  protected readonly smaller = computed(() => this.levels().findLast((one) => one < this.level()));
  protected readonly larger = computed(() => this.levels().find((one) => one > this.level()));

  protected choose(level: ZoomLevel | undefined): void {
    if (level) this.changed.emit(level);
  }
}

import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  type OnDestroy,
  output,
} from '@angular/core';

const MARGIN = 4;

/** A small frame, such as a calendar's, under its field and above any dialog. Its owner removes it on `closed`. */
@Component({
  selector: 'db-popup',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    popover: 'manual',
    role: 'dialog',
    tabindex: '-1',
    '[attr.aria-label]': 'name()',
    '(keydown.escape)': '$event.stopPropagation(); closed.emit()',
    '(document:pointerdown)': 'closeIfOutside($event)',
    '(document:focusin)': 'closeIfOutside($event)',
    '(window:resize)': 'place()',
  },
  template: '<ng-content />',
  styles: `
    :host {
      inset: auto;
      margin: 0;
      padding: 8px;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      outline: 0;
      background: var(--surface);
      color: var(--text);
      box-shadow: 0 8px 32px rgb(0 0 0 / 25%);
    }
  `,
})
export class Popup implements OnDestroy {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly anchor = input.required<HTMLElement>();
  readonly opener = input.required<HTMLElement>();
  readonly name = input($localize`Pick a day`);
  readonly closed = output();

  /** Focusing a text field would bring up a phone's keyboard. */
  private readonly isTouch = matchMedia('(pointer: coarse)').matches;
  private isLeft = false;

  constructor() {
    afterNextRender(() => {
      this.host.showPopover();
      this.place();
      const first = this.isTouch ? '[tabindex="0"]' : 'input, [tabindex="0"]';
      this.host.querySelector<HTMLElement>(first)?.focus();
    });
  }

  ngOnDestroy(): void {
    if (!this.isLeft) (this.isTouch ? this.opener() : this.anchor()).focus();
  }

  protected closeIfOutside({ target }: Event): void {
    if ([this.host, this.opener()].some((part) => part.contains(target as Node))) return;
    this.isLeft = true;
    this.closed.emit();
  }

  protected place(): void {
    const { top, bottom, left } = this.anchor().getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = this.host;
    const fitsBelow = bottom + height + 2 * MARGIN <= innerHeight;
    style.top = `${Math.max(MARGIN, fitsBelow ? bottom + MARGIN : top - height - MARGIN)}px`;
    style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`;
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  type Injector,
  ViewEncapsulation,
} from '@angular/core';
import { MAT_SNACK_BAR_DATA, MatSnackBar, MatSnackBarRef } from '@angular/material/snack-bar';

interface Content {
  message: string;
  action: string | undefined;
}

/** A strip across the foot of the window. The page and its dialogs make room, so it covers nothing. */
@Component({
  selector: 'db-toast',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  template: `
    <p>{{ content.message }}</p>
    @if (content.action) {
      <button class="button quiet" type="button" (click)="ref.dismissWithAction()">
        {{ content.action }}
      </button>
    }
  `,
  styleUrl: './toast.scss',
})
class Toast {
  protected readonly content = inject<Content>(MAT_SNACK_BAR_DATA);
  protected readonly ref = inject(MatSnackBarRef);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const makeRoom = (): void => {
      // One that is on its way out has no height, and the next may already be there.
      if (host.offsetHeight > 0)
        document.documentElement.style.setProperty('--toast-height', `${host.offsetHeight}px`);
    };
    // Resizing the page from within an observer is an error if another observer watches it.
    const observer = new ResizeObserver(() => requestAnimationFrame(makeRoom));
    observer.observe(host);
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }
}

export interface ToastStrip {
  show(content: Content, politeness: 'polite' | 'assertive'): MatSnackBarRef<unknown>;
  dismiss(): void;
}

export function toastStrip(injector: Injector): ToastStrip {
  const snackBar = injector.get(MatSnackBar);
  return {
    show: (data, politeness) =>
      snackBar.openFromComponent(Toast, {
        data,
        politeness,
        duration: politeness === 'polite' ? 8_000 : 20_000,
      }),
    dismiss: () => snackBar.dismiss(),
  };
}

import { inject, Injectable, Injector } from '@angular/core';
import type { MatSnackBar } from '@angular/material/snack-bar';
import { problemOf } from '../data/http/api-problem';

export interface ToastAction {
  label: string;
  run(): unknown;
}

/** Short messages at the foot of the screen. The widget loads on demand, to spare visitors it. */
@Injectable({ providedIn: 'root' })
export class Toasts {
  private readonly injector = inject(Injector);
  private snackBar: Promise<MatSnackBar> | undefined;

  /** Loads the widget ahead of need: the message may be that the connection has gone. */
  prepare(): Promise<MatSnackBar> {
    return (this.snackBar ??= import('@angular/material/snack-bar').then(({ MatSnackBar }) =>
      this.injector.get(MatSnackBar),
    ));
  }

  tell(message: string, action?: ToastAction): void {
    void this.open(message, 'polite', action);
  }

  warn(message: string, action?: ToastAction): void {
    void this.open(
      message,
      'assertive',
      action ?? { label: $localize`Close`, run: () => undefined },
    );
  }

  /** For an action that has no form to show its refusal in. Resolves either way. */
  async warnIfRefused(action: Promise<unknown>): Promise<void> {
    await action.catch((error: unknown) => this.warn(problemOf(error).message));
  }

  dismiss(): void {
    void this.snackBar?.then((snackBar) => snackBar.dismiss());
  }

  private async open(
    message: string,
    politeness: 'polite' | 'assertive',
    action?: ToastAction,
  ): Promise<void> {
    const duration = politeness === 'polite' ? 8_000 : 20_000;
    const toast = (await this.prepare()).open(message, action?.label, { duration, politeness });
    toast.onAction().subscribe(() => action?.run());
  }
}

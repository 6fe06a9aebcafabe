import { inject, Injectable, Injector } from '@angular/core';
import type { MatSnackBar } from '@angular/material/snack-bar';
import { problemOf } from '../data/http/api-problem';

export interface ToastAction {
  label: string;
  run(): unknown;
}

/**
 * Short notes at the foot of the screen. Material's snack bar loads on demand, to keep the first
 * page small.
 */
@Injectable({ providedIn: 'root' })
export class Toasts {
  private readonly injector = inject(Injector);
  private snackBar: Promise<MatSnackBar> | undefined;

  /** Loads the snack bar early, since it could not be fetched once the connection is lost. */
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

import { inject, Injectable, Injector } from '@angular/core';
import { problemOf } from '../data/http/api-problem';
import type { ToastStrip } from './toast';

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
  private strip: Promise<ToastStrip> | undefined;

  /** Loads the snack bar early, since it could not be fetched once the connection is lost. */
  prepare(): Promise<ToastStrip> {
    return (this.strip ??= import('./toast').then(({ toastStrip }) => toastStrip(this.injector)));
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
    void this.strip?.then((strip) => strip.dismiss());
  }

  private async open(
    message: string,
    politeness: 'polite' | 'assertive',
    action?: ToastAction,
  ): Promise<void> {
    const toast = (await this.prepare()).show({ message, action: action?.label }, politeness);
    toast.onAction().subscribe(() => action?.run());
  }
}

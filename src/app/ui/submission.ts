import { signal } from '@angular/core';
import { type ApiProblem, problemOf } from '../data/http/api-problem';

/** The state of a form that is being sent. A second submit meanwhile does nothing. */
export class Submission {
  private readonly isBusy = signal(false);
  private readonly refusal = signal<ApiProblem | undefined>(undefined);

  readonly busy = this.isBusy.asReadonly();
  readonly problem = this.refusal.asReadonly();

  /** Also covers a field's parts, such as `shifts.0.start`. */
  errorFor(field: string): string | undefined {
    return Object.entries(this.problem()?.errors ?? {}).find(([path]) =>
      `${path}.`.startsWith(`${field}.`),
    )?.[1];
  }

  async run(send: () => Promise<unknown>): Promise<void> {
    if (this.busy()) return;
    this.isBusy.set(true);
    this.refusal.set(undefined);
    try {
      await send();
    } catch (error) {
      this.refusal.set(problemOf(error));
    } finally {
      this.isBusy.set(false);
    }
  }
}

import { computed, DestroyRef, effect, inject, signal, untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import { type ApiProblem, problemOf } from '../http/api-problem';
import type { Changes } from './changes';

export interface QueryOptions<Params, T> {
  /** Undefined means that there is nothing to load. */
  params: () => Params | undefined;
  load: (params: Params) => Promise<T>;
  isAffectedBy: (changes: Changes, params: Params) => boolean;
  /**
   * Also reloads at this interval. It is for deliveries, of which the event stream sends no hints.
   */
  pollMillis?: number;
}

/** How long a burst of changes may gather before one fetch answers them all. */
const GATHER_MILLIS = 50;

export function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

interface Answer<Params, T> {
  params: Params;
  value?: T;
  error?: ApiProblem;
}

/**
 * Server data that keeps itself fresh for as long as its component lives. It loads when its params
 * change, and again, without going blank, when a change affects it.
 */
export class LiveQuery<Params, T> {
  private readonly params = computed(() => this.options.params(), { equal: sameJson });
  private readonly answer = signal<Answer<Params, T> | undefined>(undefined);
  private readonly guesses = signal<((value: T) => T)[]>([]);
  private readonly current = computed(() => {
    const answer = this.answer();
    return answer?.params === this.params() ? answer : undefined;
  });

  /** Undefined until the current params have loaded. An equal answer notifies nobody. */
  readonly value = computed(
    () => {
      const value = this.current()?.value;
      return value === undefined
        ? undefined
        : this.guesses().reduce<T>((all, guess) => guess(all), value);
    },
    { equal: sameJson },
  );
  readonly error = computed(() => this.current()?.error);
  readonly loading = computed(() => this.params() !== undefined && !this.current());

  private running: Promise<void> = Promise.resolve();
  private waiting: Promise<void> | undefined;
  private destroyed = false;

  constructor(
    changes: Observable<Changes>,
    private readonly options: QueryOptions<Params, T>,
  ) {
    let started = false;
    effect(() => {
      const params = this.params();
      this.running = untracked(() => this.fetch(params));
      started = true;
    });
    const subscription = changes.subscribe((change) => {
      // Before the first run, the component's inputs may not be set.
      const params = started ? this.params() : undefined;
      if (params !== undefined && options.isAffectedBy(change, params)) void this.reload();
    });
    const poll = (): void => {
      if (!document.hidden) void this.reload();
    };
    const timer = options.pollMillis && setInterval(poll, options.pollMillis);
    inject(DestroyRef).onDestroy(() => {
      clearInterval(timer);
      this.destroyed = true;
      subscription.unsubscribe();
    });
  }

  /** Resolves when a fetch that began after this call has ended. */
  reload(): Promise<void> {
    const gathered = (): Promise<void> =>
      new Promise((resolve) => setTimeout(resolve, GATHER_MILLIS));
    return (this.waiting ??= Promise.all([this.running, gathered()]).then(() => {
      this.waiting = undefined;
      return (this.running = this.fetch(this.params()));
    }));
  }

  /** Resolves when every fetch that is due has ended. */
  settled(): Promise<void> {
    return this.waiting ?? this.running;
  }

  /** Shows the likely result of a write until the server's own has loaded, whatever that is. */
  async showUntil(write: Promise<unknown>, guess: (value: T) => T): Promise<void> {
    this.guesses.update((guesses) => [...guesses, guess]);
    await Promise.allSettled([write]);
    await this.reload();
    this.guesses.update((guesses) => guesses.filter((other) => other !== guess));
  }

  private async fetch(params: Params | undefined): Promise<void> {
    if (params === undefined || this.destroyed) return;
    let answer: Answer<Params, T>;
    try {
      answer = { params, value: await this.options.load(params) };
    } catch (error) {
      const problem = problemOf(error);
      // A failed reload keeps the old value, unless access to it has been lost.
      answer = {
        params,
        value: problem.isDenial ? undefined : this.current()?.value,
        error: problem,
      };
    }
    if (params === this.params()) this.answer.set(answer);
  }
}

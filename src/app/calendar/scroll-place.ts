import { computed, linkedSignal, type Signal, signal, untracked } from '@angular/core';

interface Sources<Target> {
  /** The calendar opens again whenever this changes. */
  view: () => unknown;
  isLoading: () => boolean;
  /**
   * Asked as a view starts to load and when it has loaded, but not again, so that neither the clock
   * nor a live update moves the calendar.
   */
  opening: () => Target;
}

/** Where a page's calendar should scroll to: where its view opens, or else what was last pointed at. */
export class ScrollPlace<Target> {
  private readonly openings = signal(0);
  private readonly view = computed(() => [this.sources.view(), this.openings()]);
  private readonly pointedAt = linkedSignal<unknown, Target | undefined>({
    source: this.view,
    computation: () => undefined,
  });
  private readonly opening = computed(() => {
    this.view();
    this.sources.isLoading();
    return untracked(this.sources.opening);
  });

  readonly target: Signal<Target> = computed(
    () => (this.sources.isLoading() ? undefined : this.pointedAt()) ?? this.opening(),
  );

  constructor(private readonly sources: Sources<Target>) {}

  pointAt(target: Target): void {
    this.pointedAt.set(target);
  }

  /** For "Today", which should lead to now even if today is on show. */
  reopen(): void {
    this.openings.update((count) => count + 1);
  }
}

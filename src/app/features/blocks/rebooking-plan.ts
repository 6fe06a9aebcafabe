import { computed, type Signal, signal } from '@angular/core';
import type { Decision, Place, Rebooking } from '../../../contract/schemas/rebooking';
import { overlaps } from '../../../contract/wall-clock';

/** A new time, a cancellation, or no decision for now. */
export type Choice = Place | 'cancel' | 'later';

/**
 * What is to become of each appointment. The server's proposal is the default, and the user's
 * choice outlasts a refresh.
 */
export class RebookingPlan {
  private readonly made = signal<Record<string, Choice>>({});

  readonly rows = computed(() =>
    (this.rebookings() ?? []).map((rebooking) => ({
      ...rebooking,
      choice: this.made()[rebooking.appointment.id] ?? rebooking.proposal ?? 'later',
    })),
  );

  readonly decisions = computed(() =>
    this.rows().flatMap(({ appointment: { id, version }, choice }): Decision[] =>
      choice === 'later'
        ? []
        : [{ appointmentId: id, version, to: choice === 'cancel' ? null : choice }],
    ),
  );

  constructor(private readonly rebookings: Signal<Rebooking[] | undefined>) {}

  choose(appointmentId: string, choice: Choice): void {
    this.made.update((made) => ({ ...made, [appointmentId]: choice }));
  }

  chooseForAll(choice: 'cancel' | 'later'): void {
    this.made.set(
      Object.fromEntries(this.rows().map(({ appointment }) => [appointment.id, choice])),
    );
  }

  useProposals(): void {
    this.made.set({});
  }

  /** Whether another appointment of the plan has that time. */
  isTaken(appointmentId: string, place: Place): boolean {
    return this.rows().some(
      ({ appointment, choice }) =>
        appointment.id !== appointmentId &&
        typeof choice === 'object' &&
        choice.resourceId === place.resourceId &&
        overlaps(choice, place),
    );
  }
}

export function summaryOf(decisions: Decision[]): string {
  const moved = decisions.filter(({ to }) => to).length;
  const cancelled = decisions.length - moved;
  return [
    moved > 0 && $localize`Rebooked: ${moved}:count:.`,
    cancelled > 0 && $localize`Cancelled: ${cancelled}:count:.`,
  ]
    .filter(Boolean)
    .join(' ');
}

import { computed, type Signal, signal } from '@angular/core';
import type { Decision, Place, Rebooking } from '../../../contract/schemas/rebooking';
import { dateOf, minutesBetween, overlaps } from '../../../contract/wall-clock';

/** A new time, a cancellation, or no decision for now. */
export type Choice = Place | 'cancel' | 'later';

export interface PlanRow extends Rebooking {
  choice: Choice;
}

/**
 * What is to become of each appointment. The server's proposal is the default, and the user's
 * choice outlasts a refresh.
 */
export class RebookingPlan {
  private readonly made = signal<Record<string, Choice>>({});

  readonly rows = computed<PlanRow[]>(() =>
    (this.rebookings() ?? []).map((rebooking) => ({
      ...rebooking,
      choice: this.made()[rebooking.appointment.id] ?? defaultFor(rebooking),
    })),
  );
  readonly hasChoices = computed(() =>
    this.rows().some(({ appointment }) => appointment.id in this.made()),
  );

  readonly decisions = computed(() =>
    this.rows().flatMap(({ appointment: { id, version }, choice }): Decision[] =>
      choice === 'later'
        ? []
        : [{ appointmentId: id, version, to: choice === 'cancel' ? null : choice }],
    ),
  );

  /** Such as "Move 10 patients", for the button that does it. Empty while nothing is decided. */
  readonly verb = computed(() => {
    const patientsWith = (isChosen: (choice: Choice) => boolean): number =>
      new Set(
        this.rows().flatMap(({ appointment, choice }) =>
          isChosen(choice) ? appointment.patientId : [],
        ),
      ).size;
    const moved = patientsWith((choice) => typeof choice === 'object');
    const cancelled = this.decisions().filter(({ to }) => !to).length;
    const move = moved === 1 ? $localize`Move 1 patient` : $localize`Move ${moved}:count: patients`;
    const visits =
      cancelled === 1 ? $localize`1 appointment` : $localize`${cancelled}:count: appointments`;
    if (cancelled === 0) return moved > 0 ? move : '';
    return moved > 0
      ? $localize`${move}:move: and cancel ${visits}:visits:`
      : $localize`Cancel ${visits}:visits:`;
  });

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

  /** Gives whoever would lose their day the nearest time that is left on it, even an earlier one. */
  keepTheDay(): void {
    for (const row of this.rows()) {
      const place = this.nearestOnTheDay(row);
      if (place) this.choose(row.appointment.id, place);
    }
  }

  canKeepTheDay(): boolean {
    return this.rows().some((row) => this.nearestOnTheDay(row));
  }

  /** Whether another appointment of the plan has that time, or has the same patient there. */
  isTaken({ id, patientId }: Rebooking['appointment'], place: Place): boolean {
    return this.rows().some(
      ({ appointment, choice }) =>
        appointment.id !== id &&
        typeof choice === 'object' &&
        (choice.resourceId === place.resourceId || appointment.patientId === patientId) &&
        overlaps(choice, place),
    );
  }

  private nearestOnTheDay({ appointment, options, choice }: PlanRow): Place | undefined {
    const isOnTheDay = ({ start }: Place): boolean => dateOf(start) === dateOf(appointment.start);
    if (appointment.address || choice === 'cancel' || (choice !== 'later' && isOnTheDay(choice)))
      return undefined;
    const distance = ({ start }: Place): number =>
      Math.abs(minutesBetween(appointment.start, start));
    return options
      .filter((place) => isOnTheDay(place) && !this.isTaken(appointment, place))
      .sort((a, b) => distance(a) - distance(b))[0];
  }
}

/** Every free time is a slot of the surgery, so a home visit takes one only if someone chooses it. */
function defaultFor({ appointment, proposal }: Rebooking): Choice {
  return appointment.address ? 'later' : (proposal ?? 'later');
}

export function summaryOf(plan: RebookingPlan): string {
  const decided = plan.rows().filter(({ choice }) => choice !== 'later');
  const cancelled = decided.filter(({ choice }) => choice === 'cancel').length;
  const moved = decided.length - cancelled;
  const toPhone = decided.filter(({ unreachable }) => unreachable).length;
  return [
    moved > 0 && $localize`Rebooked: ${moved}:count:.`,
    cancelled > 0 && $localize`Cancelled: ${cancelled}:count:.`,
    toPhone > 0 && $localize`To phone: ${toPhone}:count:.`,
  ]
    .filter(Boolean)
    .join(' ');
}

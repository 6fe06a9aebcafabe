import { computed, effect, inject, Injectable, signal } from '@angular/core';
import type { Params } from '@angular/router';
import type { Slot } from '../../contract/schemas/slots';
import type { Wanted } from '../data/areas/availability-api';
import { SessionService } from '../session/session.service';

const STORAGE_KEY = 'daybook.booking';

interface Answers {
  /** The free slots behind the time that was chosen: one for each doctor who has it. */
  options: Slot[];
  slotId: string;
  /** The search that found them, and the address of its page. */
  wanted: Wanted;
  searchParams: Params;
  /** True if the time was chosen without a type of visit, which the details then ask for. */
  asksType: boolean;
  name: string;
  email: string;
  reason: string;
  /** Whose answers these are, once someone has signed in. */
  accountId?: string;
}

const BLANK: Answers = {
  options: [],
  slotId: '',
  wanted: {},
  searchParams: {},
  asksType: false,
  name: '',
  email: '',
  reason: '',
};

/**
 * A booking between its steps. It outlives a reload of the tab, because a phone may drop the page
 * while its owner fetches the code from their mail.
 */
@Injectable({ providedIn: 'root' })
export class BookingDraft {
  private readonly state = signal(restore());

  readonly answers = this.state.asReadonly();
  readonly slot = computed(() =>
    this.answers().options.find(({ id }) => id === this.answers().slotId),
  );

  constructor() {
    const session = inject(SessionService);
    effect(() => {
      if (!session.query.value()) return;
      const [accountId, owner] = [session.accountId(), this.state().accountId];
      if (accountId !== owner) this.save({ ...(owner ? BLANK : this.state()), accountId });
    });
  }

  update(answers: Partial<Answers>): void {
    this.save({ ...this.state(), ...answers });
  }

  choose(options: Slot[]): void {
    this.update({ options, slotId: options[0]?.id ?? '' });
  }

  clear(): void {
    this.save({ ...BLANK, accountId: this.state().accountId });
  }

  private save(answers: Answers): void {
    this.state.set(answers);
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(answers));
    } catch {
      // Where storage is blocked, the answers last as long as the page does.
    }
  }
}

function restore(): Answers {
  try {
    return {
      ...BLANK,
      ...(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}') as Partial<Answers>),
    };
  } catch {
    return BLANK;
  }
}

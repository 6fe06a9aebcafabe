import { computed, effect, inject, Injectable } from '@angular/core';
import type { HistoryEntry, Reversal } from '../../contract/schemas/history';
import type { Direction } from '../data/areas/history-api';
import { DataService } from '../data/data.service';
import type { Written } from '../data/http/api-client';
import { problemOf } from '../data/http/api-problem';
import { SessionService } from '../session/session.service';
import { Toasts } from '../ui/toasts';
import { Reversals } from './reversals';

export type Focus = NonNullable<Reversal['focus']>;

const PAGE_SIZE = 50;

/**
 * Undo and redo for every role. The history lives on the server, so this holds no stack of its own:
 * it mirrors the account's entries and asks for them to be reversed by id, one at a time.
 */
@Injectable({ providedIn: 'root' })
export class UndoService {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly toasts = inject(Toasts);
  private readonly focuses = inject(Reversals).focuses;
  private queue: Promise<unknown> = Promise.resolve();

  readonly query = this.data.watchPages({
    params: () => (this.session.account()?.needsTotp ? undefined : this.session.accountId()),
    loadPage: (_accountId, cursor) => this.data.history.page(PAGE_SIZE, cursor),
    isAffectedBy: (changes) => changes.history,
  });

  /** Newest first. */
  readonly history = computed(() => this.query.value()?.items ?? []);
  readonly hasOlder = computed(() => Boolean(this.query.value()?.next));
  readonly nextUndo = computed(() => this.query.value()?.nextUndo ?? null);
  readonly nextRedo = computed(() => this.query.value()?.nextRedo ?? null);
  readonly canUndo = computed(() => this.nextUndo() !== null);
  readonly canRedo = computed(() => this.nextRedo() !== null);
  /** The index in `history` of the entry that Undo would reverse; its length if there is none. */
  readonly position = computed(() => {
    const index = this.history().findIndex((entry) => entry.id === this.nextUndo()?.id);
    return index < 0 ? this.history().length : index;
  });

  /** Where each undo or redo took effect, for the open page to bring into view. */
  readonly reversedAt = this.focuses.asObservable();

  constructor() {
    // A toast may name a patient, and its Undo belongs to one account, so it goes when the account
    // changes.
    effect(() => {
      this.session.accountId();
      this.toasts.dismiss();
    });
  }

  undo(): Promise<void> {
    return this.inTurn(() => this.reverse('undo', this.nextUndo()?.id));
  }

  redo(): Promise<void> {
    return this.inTurn(() => this.reverse('redo', this.nextRedo()?.id));
  }

  /** Goes back or forward to just after an entry, or with null to before them all. Stops at a refusal. */
  goTo(target: HistoryEntry | null): Promise<void> {
    return this.inTurn(async () => {
      const history = this.history();
      const index = target ? history.findIndex((entry) => entry.id === target.id) : history.length;
      if (index < 0) return;
      for (const { id } of history
        .slice(0, index)
        .filter((entry) => !entry.skipped && !entry.undone)) {
        if (!(await this.reverse('undo', id))) return;
      }
      for (const { id } of history
        .slice(index)
        .filter((entry) => !entry.skipped && entry.undone)
        .reverse()) {
        if (!(await this.reverse('redo', id))) return;
      }
    });
  }

  /** Says what a write did, with an Undo for that write alone. */
  announce({ entryId }: Written<unknown>, message: string): void {
    const run = (): Promise<void> => this.inTurn(() => this.reverse('undo', entryId ?? undefined));
    this.toasts.tell(message, entryId ? { label: $localize`Undo`, run } : undefined);
  }

  /**
   * Runs steps one at a time, each on a freshly loaded history, so that a quick Undo reverses the
   * action just taken.
   */
  private async inTurn(step: () => Promise<unknown>): Promise<void> {
    const turn = this.queue
      .then(() => this.query.settled())
      .then(step)
      .then(() => this.query.settled());
    this.queue = Promise.allSettled([turn]);
    await turn;
  }

  private async reverse(direction: Direction, id: string | undefined): Promise<boolean> {
    if (!id) return false;
    try {
      const reversal = await this.data.history.reverse(direction, id);
      if (reversal.focus) this.focuses.next(reversal.focus);
      this.toasts.tell(describe(direction, reversal));
      return true;
    } catch (error) {
      const { code, message } = problemOf(error);
      if (code === 'already-undone' || code === 'not-undone') return true;
      const refusal =
        direction === 'undo'
          ? $localize`That cannot be undone.`
          : $localize`That cannot be redone.`;
      const skip = { label: $localize`Skip it`, run: () => this.skip(id) };
      const mayPass = ['unreachable', 'unavailable', 'server-error', 'too-many-requests'].includes(
        code,
      );
      this.toasts.warn(mayPass ? message : `${refusal} ${message}`, mayPass ? undefined : skip);
      return false;
    }
  }

  private skip(id: string): Promise<void> {
    return this.inTurn(() => this.toasts.warnIfRefused(this.data.history.skip(id)));
  }
}

function describe(direction: Direction, { label, kept }: Reversal): string {
  if (direction === 'redo') return $localize`Redone: ${label}:action:`;
  const undone = $localize`Undone: ${label}:action:`;
  if (kept === 0) return undone;
  const note =
    kept === 1
      ? $localize`1 slot stays, because it is booked.`
      : $localize`${kept}:count: slots stay, because they are booked.`;
  return `${undone}\n${note}`;
}

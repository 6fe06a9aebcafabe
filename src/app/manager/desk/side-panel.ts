import { computed, Injectable, signal } from '@angular/core';
import { Subject } from 'rxjs';
import type { Slot } from '../../../contract/schemas/slots';
import type { Group } from '../../data/diary';
import type { BookableTime } from '../../features/diary/slot-booking';
import type { VisitDraft } from '../../features/diary/visit-draft';
import type { LeaveGuard } from '../../ui/leave-guard';

/** What the panel is about. A topic with another `id` gets a fresh panel. */
export type Topic = { id: string } & (
  | { kind: 'visit'; draft: VisitDraft }
  | { kind: 'group'; group: Group }
  | { kind: 'time'; time: BookableTime; slot?: Slot }
  | { kind: 'calendar' }
  | { kind: 'walk-in'; resourceId?: string }
);

/** What is open beside the diary. The desk's page provides it. */
@Injectable()
export class SidePanel {
  private readonly shown = signal<Topic | undefined>(undefined);
  private guard: LeaveGuard | undefined;
  private opener: Element | null = null;

  readonly topic = this.shown.asReadonly();
  /** The box in the diary that it is about. */
  readonly boxId = computed(() => {
    const topic = this.shown();
    return topic?.kind === 'time' ? topic.slot?.id : topic?.id;
  });
  /** Says where the focus may go back to. */
  readonly closed = new Subject<{ opener: Element | null; boxId: string | undefined }>();

  guardWith(guard: LeaveGuard): void {
    this.guard = guard;
  }

  show(topic: Topic): void {
    const { activeElement } = document;
    const replace = (): void => {
      if (!activeElement?.closest('db-panel-frame')) this.opener = activeElement;
      this.shown.set(topic);
    };
    if (topic.id !== this.shown()?.id) this.leave(replace);
    // A visit's panel holds its own draft. Another time for the same booking keeps what was typed.
    else if (topic.kind !== 'visit') replace();
  }

  isUnsaved(): boolean {
    return this.guard?.isUnsaved() ?? false;
  }

  /** Does something that ends the panel, at once or after asking. False if it asks. */
  leave(act: () => void): boolean {
    if (this.guard) return this.guard.request(act);
    act();
    return true;
  }

  /** Closes without asking, for when its work is done. */
  close(): void {
    const back = { opener: this.opener, boxId: this.boxId() };
    this.guard?.end();
    this.guard = undefined;
    this.shown.set(undefined);
    this.closed.next(back);
  }
}

import { randomUUID } from 'node:crypto';
import type { CalendarHint, ChangeHint } from '../../../contract/live.js';

export interface Published extends Omit<ChangeHint, 'history'> {
  authorId: string | null;
}

/** Stands in for `authorId` when the author is unknown, so that everyone reloads their history. */
export const ANYONE = '*';

type Listener = (change: Published) => void;

/** Tells the rest of this process about each committed write. */
export class ChangeFeed {
  /** Tells this server's own hints from those of the others. */
  readonly id = randomUUID();
  /** How many event streams are open. */
  streams = 0;
  private readonly listeners = new Set<Listener>();

  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  publish(change: Published): void {
    for (const listener of this.listeners) listener(change);
  }
}

export const EVERY_CALENDAR: CalendarHint = {
  resourceId: null,
  from: '0001-01-01',
  to: '9999-12-31',
};

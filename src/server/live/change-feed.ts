import type { ChangeHint } from '../../contract/live.js';

export interface Published extends Omit<ChangeHint, 'history'> {
  authorId: string | null;
}

type Listener = (change: Published) => void;

/** Tells the rest of this process about each committed write. */
export class ChangeFeed {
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

/**
 * Makes Back close the top dialog, and nothing else. Opening a dialog adds one step to the browser's
 * history, at the same address. The router never hears of a move between that step and its page.
 *
 * Closing the dialog leaves the step there, because removing it is asynchronous and would race with
 * the next navigation. The next dialog uses it again, the next page takes its place, and Back skips it.
 */
import { type LocationChangeListener, PathLocationStrategy } from '@angular/common';
import { Injectable } from '@angular/core';

/** Closes a dialog. False if it stays open, to ask first. */
type Dismiss = () => boolean;

/** In the history's state: the page and its step have the same `id`. */
interface Mark {
  id: number;
  isStep: boolean;
}

function currentMark(): Mark | undefined {
  return (history.state as { dialog?: Mark } | null)?.dialog;
}

function marked(state: unknown, dialog: Mark | undefined): object {
  return { ...(state as object | null), dialog };
}

@Injectable({ providedIn: 'root' })
export class DialogHistory extends PathLocationStrategy {
  private readonly open = new Set<Dismiss>();
  private mark = currentMark();
  private address = location.href;

  /** Call what it returns when the dialog closes. */
  add(dismiss: Dismiss): () => void {
    this.open.add(dismiss);
    this.note();
    return () => this.open.delete(dismiss);
  }

  override pushState(state: unknown, title: string, url: string, query: string): void {
    if (currentMark()?.isStep) super.replaceState(marked(state, undefined), title, url, query);
    else super.pushState(marked(state, undefined), title, url, query);
    this.note();
  }

  override replaceState(state: unknown, title: string, url: string, query: string): void {
    super.replaceState(marked(state, currentMark()), title, url, query);
    this.note();
  }

  override onPopState(tellRouter: LocationChangeListener): void {
    super.onPopState((event) => {
      const [left, reached] = [this.mark, currentMark()];
      if (event.type !== 'popstate') return void tellRouter(event);
      this.mark = reached;
      if (reached && reached.id === left?.id) return this.stayOnPage(reached);
      // A jump over several pages closes every dialog that has nothing to lose.
      [...this.open].reverse().every((dismiss) => dismiss());
      tellRouter(event);
    });
  }

  private stayOnPage({ isStep }: Mark): void {
    // The page may have changed its address while the step was on top.
    history.replaceState(history.state, '', this.address);
    if (isStep) return;
    const top = [...this.open].at(-1);
    if (!top) return history.back();
    top();
    if (this.open.size > 0) history.forward();
  }

  private note(): void {
    if (this.open.size > 0 && !currentMark()?.isStep) {
      const id = Date.now();
      history.replaceState(marked(history.state, { id, isStep: false }), '');
      history.pushState(marked(history.state, { id, isStep: true }), '');
    }
    this.mark = currentMark();
    this.address = location.href;
  }
}

import { DestroyRef, ElementRef, inject, signal } from '@angular/core';
import { DialogHistory } from './dialog-history';
import { TypedText } from './typed-text';

/** Asks before a dialog or a panel closes on what was typed, and lets Back close it. Make it in an injection context. */
export class LeaveGuard {
  private readonly typed: TypedText;
  private readonly listening = new AbortController();
  private readonly leaveHistory = inject(DialogHistory).add(() => this.stepBack());
  private lastFocus: Element | null = null;

  /** What the user has asked for, while they are being asked if they mean it. */
  private readonly wayOut = signal<(() => void) | undefined>(undefined);

  constructor(private readonly shut: () => void) {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    this.typed = new TypedText(host);
    host.addEventListener('input', () => this.wayOut.set(undefined));
    const warn = (unload: Event): void => {
      if (this.isUnsaved()) unload.preventDefault();
    };
    window.addEventListener('beforeunload', warn, { signal: this.listening.signal });
    inject(DestroyRef).onDestroy(() => this.end());
  }

  isUnsaved(): boolean {
    return this.typed.isUnsaved();
  }

  isAsking(): boolean {
    return this.wayOut() !== undefined;
  }

  /** Takes the way out, which by default is to close. False if it asks first. */
  request(wayOut = (): void => this.close()): boolean {
    const isUnsaved = this.isUnsaved();
    if (isUnsaved) this.ask(wayOut);
    else wayOut();
    return !isUnsaved;
  }

  ask(wayOut: () => void): void {
    if (!this.isAsking()) this.lastFocus = document.activeElement;
    this.wayOut.set(wayOut);
  }

  keepEditing(): void {
    this.wayOut.set(undefined);
    if (this.lastFocus instanceof HTMLElement) this.lastFocus.focus();
  }

  discard(): void {
    this.wayOut()?.();
  }

  /** A second Escape or Back withdraws the question, so that pressing on never discards. */
  stepBack(): boolean {
    if (!this.isAsking()) return this.request();
    this.keepEditing();
    return false;
  }

  close(): void {
    this.end();
    this.shut();
  }

  /** Stops guarding. It does not wait for the element to go, since Back must know at once what is left open. */
  end(): void {
    this.leaveHistory();
    this.listening.abort();
  }
}

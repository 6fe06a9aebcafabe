import { DestroyRef, ElementRef, inject, signal } from '@angular/core';
import { MatDialogRef } from '@angular/material/dialog';
import { DialogHistory } from './dialog-history';
import { TypedText } from './typed-text';

const open = new Set<DialogClosing>();

/** The ways out of a dialog that save nothing: ✕, Escape, Back and links. Each asks before it loses typing. */
export class DialogClosing {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly ref = inject(MatDialogRef);
  private readonly typed = new TypedText(this.host);
  private readonly forget: () => void;
  private lastFocus: Element | null = null;

  /** What the user has asked for, while they are being asked if they mean it. */
  private readonly wayOut = signal<(() => void) | undefined>(undefined);
  readonly isAsking = (): boolean => this.wayOut() !== undefined;

  constructor() {
    // A stray click beside the dialog does nothing.
    this.ref.disableClose = true;
    const keys = this.ref.keydownEvents().subscribe(({ key, repeat }) => {
      if (key === 'Escape' && !repeat) this.stepBack();
    });
    this.host.addEventListener('click', (click) => this.followLink(click), true);
    this.host.addEventListener('input', () => this.wayOut.set(undefined));
    const warn = (unload: Event): void => {
      if (this.typed.isUnsaved()) unload.preventDefault();
    };
    window.addEventListener('beforeunload', warn);

    open.add(this);
    const leaveHistory = inject(DialogHistory).add(() => this.stepBack());
    this.forget = () => {
      open.delete(this);
      leaveHistory();
      keys.unsubscribe();
      window.removeEventListener('beforeunload', warn);
    };
    this.ref.beforeClosed().subscribe(this.forget);
    inject(DestroyRef).onDestroy(this.forget);
  }

  /** False if the dialog stays open, to ask first. */
  request(): boolean {
    const isUnsaved = this.typed.isUnsaved();
    if (isUnsaved) this.ask(() => this.close());
    else this.close();
    return !isUnsaved;
  }

  keepEditing(): void {
    this.wayOut.set(undefined);
    if (this.lastFocus instanceof HTMLElement) this.lastFocus.focus();
  }

  discard(): void {
    this.wayOut()?.();
  }

  /** A second Escape or Back withdraws the question, so that pressing on never discards. */
  private stepBack(): boolean {
    if (!this.isAsking()) return this.request();
    this.keepEditing();
    return false;
  }

  private ask(wayOut: () => void): void {
    if (!this.isAsking()) this.lastFocus = document.activeElement;
    this.wayOut.set(wayOut);
  }

  private close(): void {
    this.forget();
    this.ref.close();
  }

  /** A link leaves the page, and so every dialog that is open on it. */
  private followLink(click: MouseEvent): void {
    const link = (click.target as Element).closest('a');
    const opensElsewhere = click.ctrlKey || click.metaKey || click.shiftKey || link?.target;
    if (link?.origin !== location.origin || link.hasAttribute('download') || opensElsewhere) return;
    const closeAll = (): void => [...open].reverse().forEach((dialog) => dialog.close());
    if (![...open].some(({ typed }) => typed.isUnsaved())) return closeAll();
    click.preventDefault();
    click.stopPropagation();
    this.ask(() => {
      closeAll();
      link.click();
    });
  }
}

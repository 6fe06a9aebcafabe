import { DestroyRef, ElementRef, inject } from '@angular/core';
import { MatDialogRef } from '@angular/material/dialog';
import { LeaveGuard } from './leave-guard';

const open = new Set<LeaveGuard>();

/** Guards the ways out of a dialog that save nothing: ✕, Escape, Back and links. Call it in an injection context. */
export function guardDialog(): LeaveGuard {
  const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const ref = inject(MatDialogRef);
  const guard = new LeaveGuard(() => {
    forget();
    ref.close();
  });
  // A stray click beside the dialog does nothing.
  ref.disableClose = true;
  const keys = ref.keydownEvents().subscribe(({ key, repeat }) => {
    if (key === 'Escape' && !repeat) guard.stepBack();
  });
  host.addEventListener('click', (click) => followLink(click, guard), true);

  function forget(): void {
    open.delete(guard);
    guard.end();
    keys.unsubscribe();
  }
  open.add(guard);
  ref.beforeClosed().subscribe(forget);
  inject(DestroyRef).onDestroy(forget);
  return guard;
}

/** A link leaves the page, and so every dialog that is open on it. */
function followLink(click: MouseEvent, guard: LeaveGuard): void {
  const link = (click.target as Element).closest('a');
  const opensElsewhere = click.ctrlKey || click.metaKey || click.shiftKey || link?.target;
  if (link?.origin !== location.origin || link.hasAttribute('download') || opensElsewhere) return;
  const closeAll = (): void => [...open].reverse().forEach((dialog) => dialog.close());
  if (![...open].some((dialog) => dialog.isUnsaved())) return closeAll();
  click.preventDefault();
  click.stopPropagation();
  guard.ask(() => {
    closeAll();
    link.click();
  });
}

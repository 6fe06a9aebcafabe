import { inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { type DiaryItem, isAppointment, isBlock, isGroup } from '../../data/diary';
import { dialogWith, wideDialogWith } from '../../ui/dialog-frame';
import { Viewport } from '../../ui/viewport';
import { BlockDialog } from '../blocks/block-dialog';
import { HeldSlotDialog } from '../waitlist/held-slot-dialog';
import { FreeSlotDialog } from './free-slot-dialog';
import { GroupDialog } from './group-dialog';
import { injectOpenVisit } from './open-visit';

export function injectOpenItem(): (item: DiaryItem) => void {
  const dialog = inject(MatDialog);
  const openVisit = injectOpenVisit();
  const viewport = inject(Viewport);
  return (item) => {
    if (isBlock(item)) dialog.open(BlockDialog, wideDialogWith(item.block));
    else if (isAppointment(item)) openVisit(item);
    else if (isGroup(item)) dialog.open(GroupDialog, wideDialogWith(item));
    else if (item.status === 'held') dialog.open(HeldSlotDialog, dialogWith(item));
    // On a phone, a keyboard that opened at once would cover half the dialog.
    else dialog.open(FreeSlotDialog, dialogWith(item, viewport.isPhone() ? undefined : 'input'));
  };
}

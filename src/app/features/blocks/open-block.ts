import type { MatDialog } from '@angular/material/dialog';
import type { LocalDate } from '../../../contract/wall-clock';
import { wideDialogWith } from '../../ui/dialog-frame';
import { BlockDialog } from './block-dialog';
import type { BlockStart } from './block-values';

export function openBlock(dialog: MatDialog, start: BlockStart): void {
  dialog.open(
    BlockDialog,
    wideDialogWith(start, start.resourceId ? '[name=title]' : '[name=owner]'),
  );
}

export function openSickness(
  dialog: MatDialog,
  absent: { resourceId?: string; date: LocalDate },
): void {
  const first = absent.resourceId ? '[name=lastDay]' : '[name=owner]';
  dialog.open(BlockDialog, wideDialogWith<BlockStart>({ ...absent, isSickness: true }, first));
}

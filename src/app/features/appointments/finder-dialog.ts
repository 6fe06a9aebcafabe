import type { MatDialogConfig } from '@angular/material/dialog';
import { dialogWith } from '../../ui/dialog-frame';

/** Wide enough for the time finder's fields in one row, and fixed at the top since its height keeps changing. */
export function finderDialogWith<Data>(data: Data, autoFocus: string): MatDialogConfig<Data> {
  return Object.assign(dialogWith(data, autoFocus), { width: '54rem', position: { top: '8px' } });
}

import { Injectable } from '@angular/core';
import { Subject } from 'rxjs';
import type { Reversal } from '../../contract/schemas/history';

/** Where each undo or redo took effect. The phone booking page listens here without loading UndoService. */
@Injectable({ providedIn: 'root' })
export class Reversals {
  readonly focuses = new Subject<NonNullable<Reversal['focus']>>();
}

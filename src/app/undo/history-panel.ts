import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialogRef } from '@angular/material/dialog';
import { DialogFrame } from '../ui/dialog-frame';
import { LoadState } from '../ui/load-state';
import { WhenPipe } from '../ui/when.pipe';
import { UndoService } from './undo.service';

@Component({
  selector: 'db-history-panel',
  imports: [DialogFrame, LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './history-panel.html',
  styleUrl: './history-panel.scss',
})
export class HistoryPanel {
  protected readonly undo = inject(UndoService);

  constructor() {
    // Unlike a form, the panel has nothing to lose to a click beside it.
    const ref = inject(MatDialogRef);
    ref.backdropClick().subscribe(() => ref.close());
  }
}

import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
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
}

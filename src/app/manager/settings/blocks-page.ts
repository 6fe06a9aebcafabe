import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { LIMITS } from '../../../contract/limits';
import type { Block } from '../../../contract/schemas/blocks';
import { daysFrom } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { BlockDialog } from '../../features/blocks/block-dialog';
import { valuesOfBlock } from '../../features/blocks/block-values';
import { RebookNotice } from '../../features/blocks/rebook-notice';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { wideDialogWith } from '../../ui/dialog-frame';
import { LoadState } from '../../ui/load-state';

@Component({
  selector: 'db-blocks-page',
  imports: [LoadState, RebookNotice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  template: `
    <div class="row">
      <h1 i18n>Leave and closures</h1>
      <button class="button primary push" type="button" (click)="open()" i18n>Block time</button>
    </div>
    <db-rebook-notice />
    <db-load-state [of]="blocks" />
    @if (blocks.value(); as list) {
      <ul class="records card">
        @for (block of list; track block.id) {
          <li>
            <span class="main">
              <button class="link" type="button" (click)="open(block)">{{ block.title }}</button>
              <span class="muted small">{{
                clinic.resource(block.resourceId)?.name ?? clinic.name()
              }}</span>
            </span>
            <span>{{ whenOf(block) }}</span>
          </li>
        } @empty {
          <li class="empty" i18n>
            Nothing is blocked in the coming year. Block time for leave, sickness or a closure.
          </li>
        }
      </ul>
    }
  `,
})
export class BlocksPage {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  protected readonly blocks = this.data.watchCalendar(
    () => daysFrom(this.clinic.today(), LIMITS.rangeDays),
    (view) => this.data.blocks.list(view),
  );

  protected whenOf(block: Block): string {
    const { wholeDays, firstDay, lastDay } = valuesOfBlock(block);
    if (wholeDays) return [...new Set([firstDay, lastDay])].map(words().shortDay).join(' – ');
    const end = firstDay === lastDay ? words().time(block.end) : words().shortMoment(block.end);
    return `${words().shortMoment(block.start)} – ${end}`;
  }

  protected open(block?: Block): void {
    this.dialog.open(BlockDialog, wideDialogWith(block ?? { date: this.clinic.today() }));
  }
}

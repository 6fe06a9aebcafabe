import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { groupBy } from '../../../contract/group-by';
import { LIMITS } from '../../../contract/limits';
import type { Block } from '../../../contract/schemas/blocks';
import { daysFrom } from '../../../contract/wall-clock';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { BlockDialog } from '../../features/blocks/block-dialog';
import { ownerName, valuesOfBlock } from '../../features/blocks/block-values';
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
    @if (blocks.value()) {
      <ul class="records card">
        @for (row of rows(); track row.key) {
          @let block = row.next;
          <li>
            <span class="main">
              <button class="link" type="button" (click)="open(block)">{{ block.title }}</button>
              <span class="muted small">{{ ownerName(block, clinic) }}</span>
            </span>
            <span>{{ whenOf(block) }}</span>
            @if (row.later.length; as count) {
              <button
                class="link small"
                type="button"
                [attr.aria-expanded]="expanded() === row.key"
                (click)="expanded.set(expanded() === row.key ? null : row.key)"
                i18n
              >
                {count, plural, =1 {1 more date} other {{{ count }} more dates}}
              </button>
            }
            @if (expanded() === row.key) {
              <ul class="plain-list repeats small">
                @for (repeat of row.later; track repeat.id) {
                  <li>
                    <button class="link" type="button" (click)="open(repeat)">
                      {{ whenOf(repeat) }}
                    </button>
                    @if (repeat.title !== block.title) {
                      <span class="muted">&ngsp;{{ repeat.title }}</span>
                    }
                  </li>
                }
              </ul>
            }
          </li>
        } @empty {
          <li class="empty" i18n>
            Nothing is blocked in the coming year. Block time for leave, sickness or a closure.
          </li>
        }
      </ul>
    }
  `,
  styles: `
    .repeats {
      display: grid;
      flex-basis: 100%;
      grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
      gap: 4px 12px;
    }
  `,
})
export class BlocksPage {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  protected readonly blocks = this.data.watchCalendar(
    () => daysFrom(this.clinic.today(), LIMITS.rangeDays),
    (view) => this.data.area(BlocksApi).list(view),
  );

  /** A repeating block takes one row, at its next date. */
  protected readonly rows = computed(() =>
    [...groupBy(this.blocks.value() ?? [], ({ id, repeatId }) => repeatId ?? id)].map(
      ([key, [next, ...later]]) => ({ key, next, later }),
    ),
  );
  protected readonly expanded = signal<string | null>(null);
  protected readonly ownerName = ownerName;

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

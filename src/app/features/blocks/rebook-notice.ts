import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { wideDialogWith } from '../../ui/dialog-frame';
import { RebookDialog } from './rebook-dialog';

/** Stays on staff pages for as long as an appointment lies under a block. */
@Component({
  selector: 'db-rebook-notice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (count(); as count) {
      <div class="callout tone-waiting" role="status">
        <span i18n
          >Appointments in blocked time: <strong>{{ count }}</strong></span
        >
        <button class="button" type="button" (click)="open()" i18n>Rebook…</button>
      </div>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    .callout {
      --control: 32px;

      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 8px;
      padding: 4px 4px 4px 12px;
      font-size: 0.9375rem;
    }
  `,
})
export class RebookNotice {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);
  private readonly query = this.data.watchCalendar(
    () => ({}),
    () => this.data.area(BlocksApi).toRebook(),
  );

  protected readonly count = computed(() => this.query.value()?.length ?? 0);

  protected open(): void {
    this.dialog.open(RebookDialog, wideDialogWith(null));
  }
}

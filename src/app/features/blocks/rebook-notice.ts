import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { BlocksApi } from '../../data/areas/blocks-api';
import { DataService } from '../../data/data.service';
import { wideDialogWith } from '../../ui/dialog-frame';
import { SiteChoice } from '../sites/site-filter';
import { RebookDialog } from './rebook-dialog';

/** Stays on staff pages for as long as an appointment lies under a block. */
@Component({
  selector: 'db-rebook-notice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (total() > 0) {
      <div class="callout tone-waiting" role="status">
        <span>
          <ng-container i18n
            >Appointments in blocked time: <strong>{{ count() }}</strong></ng-container
          >
          @if (total() - count(); as elsewhere) {
            <ng-container i18n> here, and {{ elsewhere }} at other sites</ng-container>
          }
        </span>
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
  private readonly site = inject(SiteChoice);
  private readonly query = this.data.watchCalendar(
    () => ({}),
    () => this.data.area(BlocksApi).toRebook(),
  );

  protected readonly total = computed(() => this.query.value()?.length ?? 0);
  protected readonly count = computed(() => {
    const shown = this.site.siteId();
    return this.query.value()?.filter(({ siteId }) => siteId === (shown ?? siteId)).length ?? 0;
  });

  protected open(): void {
    this.dialog.open(RebookDialog, wideDialogWith(this.count() > 0 ? this.site.siteId() : null));
  }
}

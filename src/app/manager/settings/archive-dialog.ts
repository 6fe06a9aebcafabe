import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Resource } from '../../../contract/schemas/resources';
import { BlocksApi } from '../../data/areas/blocks-api';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import { RebookingList } from '../../features/blocks/rebooking-list';
import { RebookingPlan } from '../../features/blocks/rebooking-plan';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { LoadState } from '../../ui/load-state';
import { injectFinish } from '../../undo/finish-dialog';

@Component({
  selector: 'db-archive-dialog',
  imports: [DialogFrame, ErrorSummary, LoadState, RebookingList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Archive {{ form.record().name }}" i18n-heading>
      <db-error-summary [problem]="form.problem()" />
      <p i18n>
        Past visits stay in the records and reports. Future slots are deleted, and the account that
        belongs to this calendar is signed out.
      </p>
      <db-load-state [of]="upcoming" />
      @if (plan.rows().length; as count) {
        <h3 i18n>Upcoming appointments: {{ count }}</h3>
        <db-rebooking-list [plan]="plan" />
      }
      <div class="row">
        <button
          class="button primary"
          type="button"
          [disabled]="!upcoming.value() || undecided() > 0"
          (click)="archive()"
          i18n
        >
          Archive
        </button>
        @if (undecided(); as count) {
          <span class="muted" role="status" i18n
            >Each appointment needs a decision first. Still open: {{ count }}</span
          >
        }
      </div>
    </db-dialog-frame>
  `,
})
export class ArchiveDialog {
  private readonly data = inject(DataService);

  protected readonly form = new Editor(
    inject<Resource>(MAT_DIALOG_DATA),
    () => ({}),
    async ({ id }) => (await this.data.rota.resources()).find((resource) => resource.id === id),
  );
  private readonly finish = injectFinish(this.form);

  protected readonly upcoming = this.data.watchCalendar(
    () => ({}),
    () => this.data.area(BlocksApi).preview({ resourceId: this.form.record().id }),
  );
  protected readonly plan = new RebookingPlan(this.upcoming.value);
  protected readonly undecided = computed(
    () => this.plan.rows().length - this.plan.decisions().length,
  );

  protected archive(): Promise<void> {
    const resource = this.form.record();
    return this.finish(
      () => this.data.area(RotaEditingApi).archiveResource(resource, this.plan.decisions()),
      $localize`${resource.name}:name: archived.`,
    );
  }
}

import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Patient } from '../../contract/schemas/patients';
import { DataService } from '../data/data.service';
import { DialogFrame } from '../ui/dialog-frame';
import { Editor } from '../ui/editor';
import { ErrorSummary } from '../ui/error-summary';
import { injectFinish } from '../undo/finish-dialog';
import { detailsOf } from './patient-line';
import { type PatientChoice, patientIn, PatientSearch } from './patient-search';

@Component({
  selector: 'db-merge-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, PatientSearch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let kept = form.record();
    <db-dialog-frame heading="Merge a duplicate" i18n-heading>
      <form class="stack" (ngSubmit)="merge()">
        <db-error-summary [problem]="form.problem()" />
        <db-patient-search
          label="The duplicate record"
          i18n-label
          [error]="form.errorFor('duplicateId')"
          [(choice)]="choice"
        />
        @if (duplicate(); as other) {
          <dl class="card facts">
            <dt i18n>Stays</dt>
            <dd>
              <strong>{{ kept.name }}</strong><br />{{ detailsOf(kept) }}
            </dd>
            <dt i18n>Goes</dt>
            <dd>
              <strong>{{ other.name }}</strong><br />{{ detailsOf(other) }}
            </dd>
          </dl>
          <p i18n>The record that stays gets every appointment, and any details that it lacks.</p>
          @if (kept.accountEmail ?? other.accountEmail; as email) {
            <p class="callout tone-waiting" i18n>
              The account of {{ email }} will see the appointments of both.
            </p>
          }
        }
        <p>
          <button class="button primary" type="submit" [disabled]="!duplicate()" i18n>Merge</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class MergeDialog {
  private readonly data = inject(DataService);
  private readonly given = inject<{ kept: Patient; duplicate?: Patient }>(MAT_DIALOG_DATA);

  protected readonly detailsOf = detailsOf;
  protected readonly form = new Editor(
    this.given.kept,
    () => ({}),
    ({ id }) => this.data.patients.get(id),
  );
  protected readonly choice = signal<PatientChoice>(this.given.duplicate ?? '');
  protected readonly duplicate = computed(() => patientIn(this.choice()));

  private readonly finish = injectFinish(this.form);

  protected async merge(): Promise<void> {
    const duplicate = this.duplicate();
    if (duplicate)
      await this.finish(
        () => this.data.patients.merge(this.form.record(), duplicate),
        $localize`Records merged.`,
      );
  }
}

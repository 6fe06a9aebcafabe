import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ImportResult } from '../../../contract/schemas/imports';
import { FocusOnShow } from '../../ui/focus-on-show';
import { saveFile } from '../../ui/save-file';

const PROBLEMS_SHOWN = 10;

@Component({
  selector: 'db-import-summary',
  imports: [FocusOnShow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    @let shown = result();
    @if (isForecast()) {
      <h2 i18n>What will happen</h2>
    } @else {
      <h2 dbFocusOnShow i18n>The import is done</h2>
    }
    <dl class="facts">
      <dt i18n>New</dt>
      <dd>{{ shown.created.toLocaleString() }}</dd>
      @if (shown.updated) {
        <dt i18n>Known, with gaps filled</dt>
        <dd>{{ shown.updated.toLocaleString() }}</dd>
      }
      <dt i18n>There already</dt>
      <dd>{{ (shown.skipped - shown.problems.length).toLocaleString() }}</dd>
      <dt i18n>Refused</dt>
      <dd>{{ shown.problems.length.toLocaleString() }}</dd>
    </dl>
    @if (shown.problems.length > 0) {
      <div class="callout tone-waiting small">
        @for (problem of firstProblems(); track problem.row) {
          <p i18n>Row {{ problem.row }}: {{ problem.message }}</p>
        }
        @if (shown.problems.length - firstProblems().length; as more) {
          <p i18n>And {{ more }} more.</p>
        }
      </div>
      @if (shown.refusedCsv) {
        <p>
          <button class="button" type="button" (click)="download()" i18n>
            Download the refused rows
          </button>
        </p>
      }
    }
  `,
})
export class ImportSummary {
  readonly result = input.required<ImportResult>();
  readonly isForecast = input(false);

  protected readonly firstProblems = computed(() =>
    this.result().problems.slice(0, PROBLEMS_SHOWN),
  );

  protected download(): void {
    saveFile('refused-rows.csv', new Blob([this.result().refusedCsv], { type: 'text/csv' }));
  }
}

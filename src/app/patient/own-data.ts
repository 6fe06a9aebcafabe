import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { Patient } from '../../contract/schemas/patients';
import { DataService } from '../data/data.service';
import { ErrorSummary } from '../ui/error-summary';
import { saveFile } from '../ui/save-file';
import { Submission } from '../ui/submission';

@Component({
  selector: 'db-own-data',
  imports: [ErrorSummary],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <db-error-summary [problem]="submission.problem()" />
    <div class="row">
      <button class="button" type="button" (click)="download()" i18n>Download the data</button>
      <button class="button" type="button" (click)="toggleErasure()">
        @if (patient().erasureAskedAt) {
          <ng-container i18n>Keep the data after all</ng-container>
        } @else {
          <ng-container i18n>Ask for erasure</ng-container>
        }
      </button>
    </div>
    <div role="status">
      @if (patient().erasureAskedAt) {
        <p class="callout tone-waiting" i18n>
          You have asked the clinic to erase this person’s data. Until it has, you can change your
          mind.
        </p>
      }
    </div>
  `,
})
export class OwnData {
  private readonly patients = inject(DataService).patients;

  readonly patient = input.required<Patient>();

  protected readonly submission = new Submission();

  protected download(): Promise<void> {
    return this.submission.run(async () =>
      saveFile('patient-data.json', await this.patients.personalData(this.patient())),
    );
  }

  protected toggleErasure(): Promise<void> {
    return this.submission.run(() =>
      this.patients.askErasure(this.patient(), { asked: !this.patient().erasureAskedAt }),
    );
  }
}

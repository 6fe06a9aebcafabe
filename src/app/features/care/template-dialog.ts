import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Chain } from '../../../contract/schemas/care';
import { MINUTE } from '../../../contract/wall-clock';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { injectFinish } from '../../undo/finish-dialog';

@Component({
  selector: 'db-template-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Save as a template" i18n-heading>
      <form class="stack" (ngSubmit)="save()">
        <db-error-summary [problem]="submission.problem()" />
        <p i18n>
          A template keeps the steps, their lengths and their waits, and nothing about the patient.
        </p>
        <db-field label="Name" i18n-label [error]="submission.errorFor('name')">
          <input name="name" autocomplete="off" [(ngModel)]="name" />
        </db-field>
        @for (step of steps; track $index) {
          <db-field label="Step {{ $index + 1 }} is with" i18n-label>
            <select [name]="'step' + $index" [(ngModel)]="step.chosen">
              <option [ngValue]="step.resourceId">{{ step.resourceName }}</option>
              @if (clinic.visitType(step.visitTypeId); as type) {
                <option [ngValue]="null" i18n>Anyone who offers {{ type.name }}</option>
              } @else {
                <option [ngValue]="null" i18n>Any {{ words().doctor }}</option>
              }
            </select>
          </db-field>
        }
        <p class="dialog-actions">
          <button class="button primary" type="submit" i18n>Save the template</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class TemplateDialog {
  private readonly data = inject(DataService);
  private readonly plan = inject<Chain>(MAT_DIALOG_DATA);
  protected readonly clinic = inject(ClinicService);

  protected readonly words = words;
  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);
  protected readonly name = signal(this.plan.name);
  protected readonly steps = this.plan.steps.map((step) => ({
    ...step,
    chosen: signal<string | null>(step.resourceId),
  }));

  protected save(): Promise<void> {
    const steps = this.steps.map(({ chosen, visitTypeId, start, end, waitMinutes }) => ({
      resourceId: chosen(),
      visitTypeId,
      minutes: Math.ceil((Date.parse(end) - Date.parse(start)) / MINUTE),
      waitMinutes,
    }));
    return this.finish(
      () =>
        this.data.area(CareApi).addTemplate({ name: this.name(), color: this.plan.color, steps }),
      $localize`Template saved.`,
    );
  }
}

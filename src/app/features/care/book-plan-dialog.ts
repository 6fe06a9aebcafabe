import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { FoundPlan, Template } from '../../../contract/schemas/care';
import type { Patient } from '../../../contract/schemas/patients';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DateInput } from '../../ui/date-input';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { dateParam } from '../../ui/view-params';
import { injectFinish } from '../../undo/finish-dialog';
import { PatientAlert } from '../patient-search/patient-alert';
import { PatientFacts } from '../patient-search/patient-facts';
import { StepList } from './step-list';

@Component({
  selector: 'db-book-plan-dialog',
  imports: [
    FormsModule,
    DateInput,
    DialogFrame,
    ErrorSummary,
    Field,
    LoadState,
    PatientAlert,
    PatientFacts,
    StepList,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Book a plan for {{ patient.name }}" i18n-heading>
      <db-patient-facts
        [of]="{ patientBirthDate: patient.birthDate, patientNumber: patient.number }"
      />
      <db-patient-alert [text]="patient.alert" />
      <db-load-state [of]="templates" />
      @if (templates.value()?.length === 0) {
        <p class="empty" i18n>
          There are no templates yet. Start a care plan from an appointment. A manager can then save
          it as a template.
        </p>
      } @else {
        <db-error-summary [problem]="submission.problem()" />
        <div class="columns">
          <db-field label="Template" i18n-label>
            <select [(ngModel)]="templateId">
              @for (template of templates.value(); track template.id) {
                <option [value]="template.id">{{ template.name }}</option>
              }
            </select>
          </db-field>
          <db-field label="From" i18n-label><input dbDate [(ngModel)]="from" /></db-field>
        </div>
        @if (hasOpenSteps()) {
          <db-field label="Steps for anyone go to" i18n-label>
            <select [(ngModel)]="resourceId">
              <option [ngValue]="undefined" i18n>Whoever is free first</option>
              @for (resource of clinic.resources(); track resource.id) {
                <option [ngValue]="resource.id">{{ resource.name }}</option>
              }
            </select>
          </db-field>
        }
        <db-load-state [of]="found" />
        @if (!found.error() && found.value(); as plan) {
          <p role="status">
            @if (plan.trips === 1) {
              <ng-container i18n>All the steps fit into one trip to the clinic.</ng-container>
            } @else {
              <ng-container i18n>The steps take {{ plan.trips }} trips to the clinic.</ng-container>
            }
          </p>
          <db-step-list [style.--swatch]="plan.color" [steps]="plan.steps" />
          <p class="dialog-actions">
            <button class="button primary" type="button" (click)="book(plan)" i18n>
              Book plan
            </button>
          </p>
        }
      }
    </db-dialog-frame>
  `,
})
export class BookPlanDialog {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);
  protected readonly patient = inject<Patient>(MAT_DIALOG_DATA);

  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);
  protected readonly templates = this.data.watch({
    params: () => 'templates',
    load: () => this.data.area(CareApi).templates(),
    isAffectedBy: (changes) => changes.clinic,
  });
  protected readonly templateId = linkedSignal<Template[] | undefined, string | undefined>({
    source: this.templates.value,
    computation: (templates, previous) => previous?.value ?? templates?.[0]?.id,
  });
  protected readonly from = signal(this.clinic.today());
  protected readonly resourceId = signal(inject(SessionService).account()?.resourceId ?? undefined);
  protected readonly hasOpenSteps = computed(() =>
    this.templates
      .value()
      ?.find(({ id }) => id === this.templateId())
      ?.steps.some(({ resourceId }) => !resourceId),
  );

  /**
   * Not refreshed live, since staff may be reading the times out to the patient. A refused booking
   * loads new ones.
   */
  protected readonly found = this.data.watch({
    params: () => {
      const id = this.templateId();
      return id ? { id, from: dateParam(this.from()), resourceId: this.resourceId() } : undefined;
    },
    load: ({ id, ...search }) =>
      this.data.area(CareApi).search(id, { patientId: this.patient.id, ...search }),
    isAffectedBy: () => false,
  });

  protected async book(plan: FoundPlan): Promise<void> {
    await this.finish(
      () => this.data.area(CareApi).addPlan(plan),
      $localize`${plan.name}:plan: booked.`,
    );
    if (this.submission.problem()) await this.found.reload();
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, type MatDialog } from '@angular/material/dialog';
import { MINUTE } from '../../../contract/wall-clock';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { DialogFrame, wideDialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { injectFinish } from '../../undo/finish-dialog';
import { FreeTimePicker } from '../appointments/free-time-picker';
import { RuleCheck } from '../appointments/rule-check';
import { PatientAlert } from '../patient-search/patient-alert';
import { AtSitePipe } from '../sites/site-name';
import { WaitField } from './wait-field';

interface PlanEnd {
  planId: string;
  patientId: string;
  /** The end of its last step. */
  after: string;
}

@Component({
  selector: 'db-step-dialog',
  imports: [
    FormsModule,
    AtSitePipe,
    DialogFrame,
    ErrorSummary,
    Field,
    FreeTimePicker,
    PatientAlert,
    WaitField,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Add a step" i18n-heading>
      <form class="stack" (ngSubmit)="add()">
        <db-error-summary [problem]="submission.problem()" />
        <db-patient-alert [text]="chain.value()?.patientAlert" />
        <db-field label="Comes after" i18n-label>
          <select
            name="after"
            [ngModel]="before()?.appointmentId"
            (ngModelChange)="afterId.set($event)"
          >
            @for (step of steps(); track step.appointmentId) {
              <option [ngValue]="step.appointmentId" i18n>
                Step {{ $index + 1 }}: {{ step.start | when: 'shortMoment' }},
                {{ step.resourceName | atSite: step.siteId }}
              </option>
            }
          </select></db-field
        >
        <db-wait-field [(minutes)]="waitMinutes" />
        @if (booked.value()?.length) {
          <db-field label="Appointment" i18n-label>
            <select name="appointment" [(ngModel)]="appointmentId">
              <option [ngValue]="undefined" i18n>A new one</option>
              @for (visit of booked.value(); track visit.id) {
                <option [ngValue]="visit.id">
                  {{ visit.start | when: 'shortMoment' }},
                  {{ visit.resourceName | atSite: visit.siteId }}
                </option>
              }
            </select>
          </db-field>
        }
        <db-free-time-picker
          [hidden]="appointmentId()"
          [notBefore]="notBefore()"
          [patientId]="plan.patientId"
          [resourceId]="resourceId()"
        />
        <p class="dialog-actions">
          <button class="button primary" type="submit" i18n>Add the step</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class StepDialog {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly clinic = inject(ClinicService);
  private readonly rules = inject(RuleCheck);
  private readonly picker = viewChild.required(FreeTimePicker);
  protected readonly plan = inject<PlanEnd>(MAT_DIALOG_DATA);

  protected readonly submission = new Submission();
  private readonly finish = injectFinish(this.submission);
  protected readonly waitMinutes = signal(0);
  protected readonly appointmentId = signal<string | undefined>(undefined);
  protected readonly chain = this.data.watchCalendar(
    () => ({}),
    () => this.data.area(CareApi).plan(this.plan.planId),
  );
  protected readonly steps = computed(() => this.chain.value()?.steps);
  protected readonly afterId = signal<string | undefined>(undefined);
  protected readonly before = computed(
    () =>
      this.steps()?.find((step) => step.appointmentId === this.afterId()) ?? this.steps()?.at(-1),
  );
  /** A doctor's own calendar, or else that of the step before. */
  protected readonly resourceId = computed(
    () =>
      this.session.account()?.resourceId ??
      this.clinic.resources().find(({ id }) => id === this.before()?.resourceId)?.id,
  );
  private readonly after = computed(() => this.before()?.end ?? this.plan.after);
  protected readonly notBefore = computed(
    () => Date.parse(this.after()) + this.waitMinutes() * MINUTE,
  );
  protected readonly booked = this.data.watchCalendar(
    () => ({ patientId: this.plan.patientId, from: this.after() }),
    async (view) =>
      (await this.data.appointments.list(view, ['waiting', 'confirmed'])).filter(
        ({ chain }) => !chain,
      ),
  );

  protected add(): Promise<void> {
    return this.finish(
      async () => {
        const appointmentId = this.appointmentId();
        const step = appointmentId ? { appointmentId } : await this.picker().read();
        if ('start' in step && !(await this.rules.allows([step], $localize`Book anyway`)))
          return undefined;
        return this.data.area(CareApi).addStep(this.plan.planId, {
          ...step,
          afterId: this.afterId(),
          waitMinutes: this.waitMinutes(),
        });
      },
      $localize`Step added.`,
    );
  }
}

export function openNextStep(dialog: MatDialog, plan: PlanEnd): void {
  dialog.open(StepDialog, wideDialogWith(plan));
}

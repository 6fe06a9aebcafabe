import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { daysFrom } from '../../../contract/wall-clock';
import { DataService } from '../../data/data.service';
import { loadDiary } from '../../data/diary';
import { ApiProblem } from '../../data/http/api-problem';
import { AppointmentActions } from '../../features/appointments/appointment-actions';
import { VisitTypeField } from '../../features/appointments/visit-type-field';
import { PatientPicker } from '../../features/patient-search/patient-picker';
import { SiteChoice } from '../../features/sites/site-filter';
import { ClinicService } from '../../session/clinic.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { hostsFor } from './walk-in-hosts';

/** Puts someone who has come without an appointment straight into the waiting room. */
@Component({
  selector: 'db-walk-in-form',
  imports: [FormsModule, ErrorSummary, Field, LoadState, PatientPicker, VisitTypeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack" (ngSubmit)="take()">
      <db-error-summary [problem]="submission.problem()" />
      <db-patient-picker [problem]="submission.problem()" />
      <db-load-state [of]="today" />
      @if (hosts().length > 1) {
        <db-field
          label="With"
          i18n-label
          [hint]="host()?.state"
          [error]="submission.errorFor('resourceId')"
        >
          <select name="resourceId" [(ngModel)]="resourceId">
            @for (one of hosts(); track one.id) {
              <option [value]="one.id">{{ one.name }}: {{ one.state }}</option>
            }
          </select>
        </db-field>
      }
      @if (types().length > 0) {
        <db-visit-type-field [types]="types()" [(chosen)]="visitTypeId" />
      }
      <db-field label="Reason for the visit" i18n-label [error]="submission.errorFor('reason')">
        <input name="reason" autocomplete="off" [(ngModel)]="reason" />
      </db-field>
      <p><button class="button primary" type="submit" i18n>Add to the waiting room</button></p>
    </form>
  `,
})
export class WalkInForm {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly actions = inject(AppointmentActions);
  private readonly site = inject(SiteChoice);
  private readonly picker = viewChild.required(PatientPicker);

  /** Whose column it was started from. */
  readonly asked = input<string>();
  readonly taken = output();

  protected readonly today = this.data.watchCalendar(
    () => daysFrom(this.clinic.today(), 1),
    (day) => loadDiary(this.data, day),
  );
  protected readonly hosts = computed(() => {
    const diary = this.today.value();
    return diary ? hostsFor(diary, this.site.siteId(), this.clinic) : [];
  });
  /** The first guess stays, so that the choice does not change under the receptionist's hand. */
  protected readonly resourceId = linkedSignal<string | undefined, string | undefined>({
    source: () => this.asked() ?? this.hosts().find(({ isIn }) => isIn)?.id ?? this.onlyHostId(),
    computation: (guess, previous) => previous?.value ?? guess,
  });
  protected readonly host = computed(() => this.hosts().find(({ id }) => id === this.resourceId()));
  protected readonly types = computed(() =>
    this.clinic.typesOf([this.resourceId() ?? '']).filter(({ mode }) => mode === 'in-person'),
  );
  protected readonly visitTypeId = linkedSignal<string | undefined, string | undefined>({
    source: this.resourceId,
    computation: (_, previous) => this.types().find(({ id }) => id === previous?.value)?.id,
  });
  protected readonly reason = signal('');
  protected readonly submission = new Submission();

  protected take(): Promise<void> {
    return this.submission.run(async () => {
      await this.today.settled();
      const resourceId = this.resourceId();
      if (!resourceId)
        throw ApiProblem.inFields({
          resourceId: $localize`Nobody is at work now. Choose who will see them.`,
        });
      await this.actions.takeWalkIn({
        resourceId,
        patientId: await this.picker().patientId(),
        visitTypeId: this.visitTypeId(),
        reason: this.reason(),
      });
      this.taken.emit();
    });
  }

  private onlyHostId(): string | undefined {
    return this.hosts().length === 1 ? this.hosts()[0]?.id : undefined;
  }
}

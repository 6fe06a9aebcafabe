import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  model,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { LookalikeWarning } from './lookalike-warning';
import { PatientAlert } from './patient-alert';
import { detailsOf } from './patient-line';
import { type PatientChoice, patientIn, PatientSearch } from './patient-search';

/** Finds the patient of a booking, or takes the few details of a new one. */
@Component({
  selector: 'db-patient-picker',
  imports: [FormsModule, DateInput, Field, LookalikeWarning, PatientAlert, PatientSearch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <db-patient-search
      [hint]="hint()"
      [offersNew]="true"
      [error]="errors()['patient'] ?? errors()['name']"
      [(choice)]="choice"
    />
    <db-patient-alert [text]="patient()?.alert" />
    @if (newName(); as name) {
      <div class="columns">
        <db-field label="Mobile" i18n-label [error]="errors()['phone']">
          <input type="tel" autocomplete="off" [(ngModel)]="phone" />
        </db-field>
        <db-field label="Date of birth" i18n-label [error]="errors()['birthDate']">
          <input dbDate="birth" [(ngModel)]="birthDate" />
        </db-field>
      </div>
      <db-lookalike-warning
        action="Book for them"
        i18n-action
        [name]="name"
        [birthDate]="birthDate()"
        (picked)="choice.set($event)"
      />
    }
  `,
})
export class PatientPicker {
  private readonly data = inject(DataService);

  readonly choice = model<PatientChoice>('');
  readonly problem = input<ApiProblem>();

  protected readonly phone = signal('');
  protected readonly birthDate = signal('');
  protected readonly errors = computed(() => this.problem()?.errors ?? {});
  protected readonly newName = computed(() => {
    const choice = this.choice();
    return typeof choice === 'object' && 'newName' in choice ? choice.newName : undefined;
  });
  protected readonly patient = computed(() => patientIn(this.choice()));
  protected readonly hint = computed(() => {
    if (this.newName()) return $localize`A new patient. The other details are optional.`;
    const patient = this.patient();
    return (
      (patient && detailsOf(patient)) ||
      $localize`Search by name, date of birth, number, phone or address.`
    );
  });

  /** Adds the patient first if they are new. */
  async patientId(): Promise<string> {
    const name = this.newName();
    if (name) {
      const details = { name, phone: this.phone() || null, birthDate: this.birthDate() || null };
      // If the booking is then refused, trying again must not add them twice.
      this.choice.set((await this.data.patients.add(details)).value);
    }
    const patient = this.patient();
    if (!patient)
      throw ApiProblem.inFields({
        patient: $localize`Choose a patient from the list, or add a new one.`,
      });
    return patient.id;
  }
}

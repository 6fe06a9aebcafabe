import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormsModule } from '@angular/forms';
import { ActivatedRoute } from '@angular/router';
import type { AuditQuery } from '../../../contract/schemas/audit';
import { addDays } from '../../../contract/wall-clock';
import { IntegrationsApi } from '../../data/areas/integrations-api';
import { StaffApi } from '../../data/areas/staff-api';
import { DataService } from '../../data/data.service';
import {
  type PatientChoice,
  patientIn,
  PatientSearch,
} from '../../features/patient-search/patient-search';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';

import { dateParam, injectSetParams } from '../../ui/view-params';

const PAGE_SIZE = 50;

/** The filters of the audit trail and of the access log. They live in the page's address. */
@Component({
  selector: 'db-log-filters',
  imports: [FormsModule, Field, PatientSearch, DateInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'columns' },
  template: `
    <db-field [label]="byLabel()">
      <select [ngModel]="by() ?? ''" (ngModelChange)="setParams({ by: $event || null })">
        <option value="" i18n>Anyone</option>
        @for (member of staff.value(); track member.id) {
          <option [value]="member.id">{{ member.name }}</option>
        }
        @for (key of keys.value(); track key.id) {
          <option [value]="key.id" i18n>API key ({{ key.name }})</option>
        }
      </select>
    </db-field>
    <db-patient-search [choice]="choice()" (choiceChange)="choose($event)" />
    <db-field label="First day" i18n-label>
      <input
        #first="dbDate"
        dbDate="behind"
        [ngModel]="from()"
        (ngModelChange)="setDay('from', $event, first)"
      />
    </db-field>
    <db-field label="Last day" i18n-label>
      <input
        #last="dbDate"
        dbDate="behind"
        [ngModel]="until()"
        (ngModelChange)="setDay('until', $event, last)"
      />
    </db-field>
  `,
})
export class LogFilters {
  private readonly data = inject(DataService);
  private readonly params = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });
  protected readonly setParams = injectSetParams();

  readonly byLabel = input.required<string>();

  protected readonly by = computed(() => this.params().get('by') ?? undefined);
  private readonly patient = computed(() => this.params().get('patient') ?? undefined);
  protected readonly from = computed(() => dateParam(this.params().get('from') ?? undefined));
  protected readonly until = computed(() => dateParam(this.params().get('until') ?? undefined));

  readonly query = computed<AuditQuery>(() => {
    const until = this.until();
    return {
      accountId: this.by(),
      patientId: this.patient(),
      from: this.from(),
      to: until && addDays(until, 1),
      limit: PAGE_SIZE,
    };
  });

  protected readonly keys = this.data.watch({
    params: () => 'keys',
    load: () => this.data.area(IntegrationsApi).keys(),
    isAffectedBy: (changes) => changes.clinic,
  });
  protected readonly staff = this.data.watch({
    params: () => 'staff',
    load: () => this.data.area(StaffApi).list(),
    isAffectedBy: (changes) => changes.clinic,
  });
  private readonly chosenPatient = this.data.watch({
    params: this.patient,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: () => false,
  });
  /** Shows the patient that the address names, and otherwise leaves the typing alone. */
  protected readonly choice = linkedSignal<PatientChoice | undefined, PatientChoice>({
    source: this.chosenPatient.value,
    computation: (patient, previous) => patient ?? previous?.value ?? '',
  });

  protected choose(choice: PatientChoice): void {
    this.choice.set(choice);
    void this.setParams({ patient: patientIn(choice)?.id ?? null }, { replaceUrl: true });
  }

  /** A date that is still being typed does not lift the filter. */
  protected setDay(param: 'from' | 'until', value: string, field: DateInput): void {
    if (value ? dateParam(value) : !field.isUnreadable())
      void this.setParams({ [param]: value || null }, { replaceUrl: true });
  }
}

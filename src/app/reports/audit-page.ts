import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { addDays } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { type PatientChoice, patientIn, PatientSearch } from '../directory/patient-search';
import { Field } from '../ui/field';
import { LoadState } from '../ui/load-state';
import { dateParam, injectSetParams } from '../ui/view-params';
import { AuditList } from './audit-list';

const PAGE_SIZE = 50;

@Component({
  selector: 'db-audit-page',
  imports: [FormsModule, AuditList, Field, LoadState, PatientSearch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h1 i18n>Audit trail</h1>
    <div class="columns">
      <db-field label="Changed by" i18n-label>
        <select [ngModel]="by() ?? ''" (ngModelChange)="setParams({ by: $event || null })">
          <option value="" i18n>Anyone</option>
          @for (member of staff.value(); track member.id) {
            <option [value]="member.id">{{ member.name }}</option>
          }
        </select>
      </db-field>
      <db-patient-search [choice]="choice()" (choiceChange)="choose($event)" />
      <db-field label="First day" i18n-label>
        <input #first type="date" [value]="from() ?? ''" (change)="setDay('from', first.value)" />
      </db-field>
      <db-field label="Last day" i18n-label>
        <input #last type="date" [value]="until() ?? ''" (change)="setDay('until', last.value)" />
      </db-field>
    </div>
    <db-load-state [of]="trail" />
    @if (trail.value(); as page) {
      <db-audit-list class="card" [entries]="page.items" />
      @if (page.next) {
        <p>
          <button class="button" type="button" (click)="trail.showMore()" i18n>Show older</button>
        </p>
      }
    }
  `,
  styles: `
    db-audit-list {
      padding: 0;
    }
  `,
})
export class AuditPage {
  private readonly data = inject(DataService);
  protected readonly setParams = injectSetParams();

  readonly by = input<string>();
  readonly patient = input<string>();
  readonly from = input(undefined, { transform: dateParam });
  readonly until = input(undefined, { transform: dateParam });

  protected readonly staff = this.data.watch({
    params: () => 'staff',
    load: () => this.data.staff.list(),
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

  protected readonly trail = this.data.watchPages({
    params: () => {
      const until = this.until();
      return {
        accountId: this.by(),
        patientId: this.patient(),
        from: this.from(),
        to: until && addDays(until, 1),
        limit: PAGE_SIZE,
      };
    },
    loadPage: (query, cursor) => this.data.reports.audit({ ...query, cursor }),
    isAffectedBy: () => true,
  });

  protected choose(choice: PatientChoice): void {
    this.choice.set(choice);
    void this.setParams({ patient: patientIn(choice)?.id ?? null }, { replaceUrl: true });
  }

  /** A year that is still being typed is no date yet. */
  protected setDay(param: 'from' | 'until', value: string): void {
    if (!value || dateParam(value)) void this.setParams({ [param]: value || null });
  }
}

import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatAutocomplete, MatAutocompleteTrigger, MatOption } from '@angular/material/autocomplete';
import type { Patient } from '../../../contract/schemas/patients';
import { DataService } from '../../data/data.service';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { detailsOf } from './patient-line';

const MOST_SHOWN = 8;

/** A patient from the directory, the name of one to add, or text that has not been chosen yet. */
export type PatientChoice = Patient | { newName: string } | string;

export function patientIn(choice: PatientChoice): Patient | undefined {
  return typeof choice === 'object' && 'id' in choice ? choice : undefined;
}

@Component({
  selector: 'db-patient-search',
  imports: [FormsModule, MatAutocomplete, MatAutocompleteTrigger, MatOption, Field, LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field [label]="label()" [hint]="hint()" [error]="error()">
      <input name="patient" [matAutocomplete]="list" [(ngModel)]="choice" />
    </db-field>
    <db-load-state [of]="found" />
    <mat-autocomplete #list autoActiveFirstOption [displayWith]="nameOf">
      @if (found.value(); as page) {
        @for (patient of page.items; track patient.id) {
          <mat-option [value]="patient">
            {{ patient.name }} <span class="muted small">{{ detailsOf(patient) }}</span>
          </mat-option>
        }
        @if (page.next) {
          <mat-option disabled i18n>Keep typing to see the others.</mat-option>
        }
        @if (offersNew() && isName()) {
          <mat-option [value]="{ newName: typed() }" i18n
            >Add “{{ typed() }}” as a new patient</mat-option
          >
        } @else if (page.items.length === 0) {
          <mat-option disabled i18n>Nobody matches. Try their name.</mat-option>
        }
      }
    </mat-autocomplete>
  `,
})
export class PatientSearch {
  private readonly data = inject(DataService);

  readonly choice = model<PatientChoice>('');
  readonly label = input($localize`Patient`);
  readonly hint = input<string>();
  readonly error = input<string>();
  readonly offersNew = input(false);

  protected readonly detailsOf = detailsOf;
  protected readonly typed = computed(() => {
    const choice = this.choice();
    return typeof choice === 'string' ? choice.trim() : '';
  });

  /**
   * Text that looks like a phone number or an email address is not offered as a new patient's name.
   */
  protected readonly isName = computed(
    () => /\p{Letter}/u.test(this.typed()) && !this.typed().includes('@'),
  );

  protected readonly found = this.data.watch({
    params: () => this.typed() || undefined,
    load: (q) => this.data.patients.search({ q, limit: MOST_SHOWN }),
    isAffectedBy: () => false,
  });

  protected readonly nameOf = (choice: PatientChoice | null): string => {
    if (choice === null || typeof choice === 'string') return choice ?? '';
    return 'newName' in choice ? choice.newName : choice.name;
  };
}

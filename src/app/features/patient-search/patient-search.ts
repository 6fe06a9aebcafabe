import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  model,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  MatAutocomplete,
  MatAutocompleteTrigger,
  MatOptgroup,
  MatOption,
} from '@angular/material/autocomplete';
import type { Patient } from '../../../contract/schemas/patients';
import { searchForm } from '../../../contract/search';
import { DataService } from '../../data/data.service';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { PatientOption } from './patient-option';

const MOST_SHOWN = 8;

/** A patient from the directory, the name of one to add, or text that has not been chosen yet. */
export type PatientChoice = Patient | { newName: string } | string;

export function patientIn(choice: PatientChoice): Patient | undefined {
  return typeof choice === 'object' && 'id' in choice ? choice : undefined;
}

@Component({
  selector: 'db-patient-search',
  imports: [
    FormsModule,
    MatAutocomplete,
    MatAutocompleteTrigger,
    MatOptgroup,
    MatOption,
    Field,
    LoadState,
    PatientOption,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './patient-search.html',
  // The list opens in an overlay, outside this component.
  encapsulation: ViewEncapsulation.None,
  styles: `
    db-patient-search > .callout {
      margin-top: 8px;
      padding: 6px 12px;
    }

    div.mat-mdc-autocomplete-panel.patient-list {
      max-height: min(28rem, 48dvh);

      .mat-mdc-optgroup-label {
        min-height: 30px;
        font-weight: 600;
      }
    }
  `,
})
export class PatientSearch {
  private readonly data = inject(DataService);
  private readonly trigger = viewChild.required(MatAutocompleteTrigger);

  readonly choice = model<PatientChoice>('');
  readonly label = input($localize`Patient`);
  readonly hint = input<string>();
  readonly error = input<string>();
  readonly offersNew = input(false);
  /** A record that would make no sense as the choice. */
  readonly exceptId = input<string>();

  protected readonly someoneElse = $localize`Someone else`;
  protected readonly nobodyMatches = $localize`Nobody matches`;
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
    load: (q) => this.data.patients.search({ q, limit: MOST_SHOWN, suggest: true }),
    isAffectedBy: () => false,
  });

  private readonly listed = computed(
    () => this.found.value()?.items.filter(({ id }) => id !== this.exceptId()) ?? [],
  );
  protected readonly isAnyFound = computed(() => this.listed().length > 0);
  protected readonly matches = computed(() => this.listed().filter((one) => !one.suggested));
  protected readonly suggestions = computed(() => this.listed().filter((one) => one.suggested));

  /** The list from which the patient was chosen, which is gone once they are. */
  private lastListed: Patient[] = [];
  protected readonly hasNamesake = computed(() => {
    const chosen = patientIn(this.choice());
    return this.lastListed.some(
      ({ id, name }) => chosen && id !== chosen.id && searchForm(name) === searchForm(chosen.name),
    );
  });

  /** Enter came before the answer to what is typed. Typing on takes it back. */
  private readonly isEnterOwed = linkedSignal({ source: this.typed, computation: () => false });

  constructor() {
    // Capturing, since the autocomplete would take an option that is left from the letters before.
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.addEventListener(
      'keydown',
      (event) => this.holdBackEnter(event),
      true,
    );
    effect(() => {
      if (!this.found.value()) return;
      this.lastListed = this.listed();
      // A suggestion has to be seen before it is taken.
      const [best] = this.matches();
      if (this.isEnterOwed() && best) untracked(() => this.choose(best));
    });
  }

  /** While nobody is chosen, Enter is for the list and does not send the form. */
  private holdBackEnter(event: KeyboardEvent): void {
    const isInField = event.target instanceof HTMLInputElement && !event.isComposing;
    if (event.key !== 'Enter' || !isInField || !this.typed()) return;
    const { panelOpen, activeOption } = this.trigger();
    const isEarly = this.found.loading();
    if (!isEarly && panelOpen && activeOption) return;
    event.preventDefault();
    event.stopPropagation();
    if (isEarly || panelOpen) this.isEnterOwed.set(true);
    else this.trigger().openPanel();
  }

  private choose(patient: Patient): void {
    this.choice.set(patient);
    this.trigger().closePanel();
  }

  protected readonly nameOf = (choice: PatientChoice | null): string => {
    if (choice === null || typeof choice === 'string') return choice ?? '';
    return 'newName' in choice ? choice.newName : choice.name;
  };
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DataService } from '../data/data.service';
import { ApiProblem } from '../data/http/api-problem';
import { ClinicService } from '../session/clinic.service';
import type { Submission } from '../ui/submission';
import { patientIdFor } from './family';

/** The clinic's consent text, if it has one. */
@Component({
  selector: 'db-consent-field',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack tight', '[hidden]': '!text()' },
  template: `
    <p id="consent" class="as-typed">{{ text() }}</p>
    <label class="check">
      <input
        type="checkbox"
        aria-describedby="consent"
        [attr.aria-invalid]="!!submission().errorFor('consent')"
        [(ngModel)]="isAccepted"
      />
      <strong i18n>I agree to this</strong>
    </label>
  `,
})
export class ConsentField {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);

  readonly submission = input.required<Submission>();

  protected readonly text = computed(() => this.clinic.settings().consentText);
  protected readonly isAccepted = linkedSignal({ source: this.text, computation: () => false });

  /**
   * Finds or adds the patient, and records their consent. If the box is not ticked, it throws
   * before storing anything.
   */
  async patientIdFor(name: string): Promise<string> {
    const text = this.text();
    if (text && !this.isAccepted())
      throw ApiProblem.inFields({
        consent: $localize`Tick the box to agree, or contact the clinic.`,
      });
    const id = await patientIdFor(this.data, name);
    if (text) await this.data.patients.consent(id, text);
    return id;
  }
}

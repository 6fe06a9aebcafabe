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
import { Field } from '../ui/field';
import type { Submission } from '../ui/submission';
import { findByName, watchFamily } from './family';

/** A phone visit needs a number to call. It starts as the one on the patient's record, which it corrects. */
@Component({
  selector: 'db-call-number-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!family.loading() || known()) {
      <db-field label="Number to call" i18n-label [error]="submission().errorFor('phone')">
        <input name="phone" type="tel" autocomplete="tel" [(ngModel)]="typed" />
      </db-field>
    }
  `,
})
export class CallNumberField {
  private readonly data = inject(DataService);
  protected readonly family = watchFamily();

  readonly name = input.required<string>();
  readonly submission = input.required<Submission>();

  protected readonly known = computed(() => {
    const patient = findByName(this.family.value() ?? [], this.name());
    return patient?.phone ?? patient?.otherPhone;
  });
  protected readonly typed = linkedSignal(() => this.known() ?? '');

  async assertComplete(): Promise<void> {
    await this.family.settled();
    if (!/\d/.test(this.typed()))
      throw ApiProblem.inFields({ phone: $localize`Enter the number that we should call.` });
  }

  /** Giving a number for a call is no consent to texts. */
  async saveFor(patientId: string): Promise<void> {
    const patient = (await this.data.patients.mine()).find(({ id }) => id === patientId);
    const phone = this.typed();
    if (patient && phone !== (patient.phone ?? patient.otherPhone))
      await this.data.patients.chooseSms(patient, { smsConsent: patient.smsConsent, phone });
  }
}

import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DataService } from '../data/data.service';
import { ApiProblem } from '../data/http/api-problem';
import { Field } from '../ui/field';
import type { Submission } from '../ui/submission';
import { findByName, watchFamily } from './family';

/** A phone visit needs a number to call. It is asked for only if the patient's record has none. */
@Component({
  selector: 'db-call-number-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (known(); as phone) {
      <p i18n>We will call you on {{ phone }}.</p>
    } @else if (!family.loading()) {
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

  protected readonly typed = signal('');
  protected readonly known = computed(() => {
    const patient = findByName(this.family.value() ?? [], this.name());
    return patient?.phone ?? patient?.otherPhone;
  });

  async assertComplete(): Promise<void> {
    await this.family.settled();
    if (!this.known() && !/\d/.test(this.typed()))
      throw ApiProblem.inFields({ phone: $localize`Enter the number that we should call.` });
  }

  /** Giving a number for a call is no consent to texts. */
  async saveFor(patientId: string): Promise<void> {
    const patient = (await this.data.patients.mine()).find(({ id }) => id === patientId);
    if (patient && !patient.phone && !patient.otherPhone)
      await this.data.patients.chooseSms(patient, { smsConsent: false, phone: this.typed() });
  }
}

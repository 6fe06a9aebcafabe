import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Patient, SmsChoice } from '../../contract/schemas/patients';
import { DataService } from '../data/data.service';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { Submission } from '../ui/submission';

/** Where a patient agrees to texts, or stops them. */
@Component({
  selector: 'db-sms-form',
  imports: [FormsModule, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form class="stack tight" (ngSubmit)="toggle()">
      <db-error-summary [problem]="submission.problem()" />
      @if (getsTexts()) {
        <p role="status" i18n>We send texts to {{ patient().phone }}.</p>
      } @else {
        @if (patient().landline) {
          <p role="status" i18n>
            That number is a landline, which cannot get texts. Enter a mobile number.
          </p>
        } @else if (patient().smsStoppedAt) {
          <p role="status" i18n>
            You replied STOP to a text. To get texts again, reply START first.
          </p>
        }
        <db-field
          label="Mobile number"
          i18n-label
          hint="We can also send news and reminders by text. We send none at night."
          i18n-hint
          [error]="submission.errorFor('phone')"
        >
          <input name="phone" type="tel" autocomplete="tel" [(ngModel)]="phone" />
        </db-field>
      }
      <p>
        <button class="button" type="submit">
          @if (getsTexts()) {
            <ng-container i18n>Stop texts</ng-container>
          } @else {
            <ng-container i18n>Send me texts</ng-container>
          }
        </button>
      </p>
    </form>
  `,
})
export class SmsForm {
  private readonly data = inject(DataService);

  readonly patient = input.required<Patient>();

  protected readonly getsTexts = computed(
    () => this.patient().smsConsent && !this.patient().landline,
  );
  protected readonly phone = linkedSignal(() => this.patient().phone ?? '');
  protected readonly submission = new Submission();

  protected toggle(): Promise<void> {
    const choice: SmsChoice = this.getsTexts()
      ? { smsConsent: false }
      : { smsConsent: true, phone: this.phone() };
    return this.submission.run(() => this.data.patients.chooseSms(this.patient(), choice));
  }
}

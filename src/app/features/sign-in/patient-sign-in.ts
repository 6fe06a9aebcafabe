import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Router, RouterLink } from '@angular/router';
import { DataService } from '../../data/data.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { TakeFocus } from '../../ui/take-focus';
import { CodeForm } from './code-form';

@Component({
  selector: 'db-patient-sign-in',
  imports: [FormsModule, RouterLink, CodeForm, ErrorSummary, Field, TakeFocus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    @if (codeSent()) {
      <h1 dbTakeFocus i18n>Check your email</h1>
      <db-code-form [email]="email()" (signedIn)="goOn()" />
      <p>
        <button class="button" type="button" (click)="codeSent.set(false)" i18n>
          Use another address
        </button>
      </p>
    } @else {
      @if (next()?.includes('waitlist')) {
        <h1 dbTakeFocus i18n>Sign in to join the waitlist</h1>
      } @else {
        <h1 dbTakeFocus i18n>Sign in to see your appointments</h1>
      }
      <form class="stack" (ngSubmit)="sendCode()">
        <db-error-summary [problem]="submission.problem()" />
        <db-field
          label="Email address"
          i18n-label
          hint="We will send you a code. You need no password."
          i18n-hint
          [error]="submission.errorFor('email')"
        >
          <input name="email" type="email" autocomplete="email" [(ngModel)]="email" />
        </db-field>
        <p><button class="button primary large" type="submit" i18n>Send me a code</button></p>
      </form>
      <p i18n>Do you work here? <a routerLink="/sign-in/staff">Sign in as staff</a>.</p>
    }
  `,
})
export class PatientSignIn {
  private readonly data = inject(DataService);
  private readonly router = inject(Router);

  readonly next = input<string>();

  protected readonly email = signal('');
  protected readonly codeSent = signal(false);
  protected readonly submission = new Submission();

  protected sendCode(): Promise<void> {
    return this.submission.run(async () => {
      await this.data.accounts.sendCode(this.email());
      this.codeSent.set(true);
    });
  }

  protected goOn(): void {
    void this.router.navigateByUrl(this.next() ?? '/book/appointments');
  }
}
